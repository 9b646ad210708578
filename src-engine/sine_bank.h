/* Sums many sines over one block, each at a steady frequency and with a ramped amplitude. */
#ifndef RS_SINE_BANK_H
#define RS_SINE_BANK_H

#include "lanes.h"

/* Four sines. A phase of 2^32 is one turn, and a step is below half a turn. */
typedef struct {
  RsUintLanes phase; /* at the block's first sample */
  RsUintLanes step;
  RsLanes amplitude; /* at the block's first sample; not negative */
  RsLanes change;    /* over the block */
} RsSines;

/* Adds to `out`. It keeps no state, and is quickest with the sines in rising frequency. */
void rs_sine_bank_add(const RsSines *sines, uint32_t count, float *out);

#endif

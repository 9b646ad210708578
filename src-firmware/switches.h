/* The vehicle's events, such as reverse or the indicator: each a pin, or a test of a CAN signal. */
#ifndef RS_SWITCHES_H
#define RS_SWITCHES_H

#include "can.h"

/* What a signal's switches say together. It is on while any of them is. */
typedef struct {
  bool present;
  bool on;
  bool lost; /* one of them has stopped arriving */
  float value;
} RsSwitched;

/* Keeps the pointer. Every switch starts out off. */
void rs_switches_start(const RsSettings *settings);

/* Bit n is the level of pin n. Until the first call every pin is high, as its pull-up makes it. */
void rs_switches_pins(uint32_t levels);

void rs_switches_can(const RsCanFrame *frame);

/* Fills an entry for each of the vehicle's signals. */
void rs_switches_advance(uint32_t elapsed_ms, RsSwitched *switched);

#endif

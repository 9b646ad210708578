/* Renders an image from reset for the host to compare or record. Nothing of it is heard. */
#ifndef RS_REHEARSAL_H
#define RS_REHEARSAL_H

#include "board.h"

/* Totals since the reset. The hash covers both channels of both buses. */
typedef struct {
  uint32_t hash;
  uint32_t blocks;
  uint32_t cycles; /* wraps */
  uint32_t most_block_cycles;
} RsRehearsal;

/* Unlike a second CRC, this cannot miss an error just because a frame's CRC did. */
uint32_t rs_hash_words(uint32_t hash, const void *words, uint32_t count);

/* Only while the player is silent: it takes the arena. */
RsStatus rs_rehearsal_start(const RsImageHeader *image);

/* Renders one block, and returns the engine to read it from. */
const RsEngine *rs_rehearsal_render(const float *signals);

RsRehearsal rs_rehearsal_totals(void);

#endif

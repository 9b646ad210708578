#include "../src-engine/prelude.h"

#include "player.h"
#include "rehearsal.h"

typedef uint32_t Word __attribute__((may_alias));

static RsEngine *engine;
static RsRehearsal totals;

uint32_t rs_hash_words(uint32_t hash, const void *words, uint32_t count) {
  for (const Word *word = words; count--; word++) {
    hash = (hash ^ *word) * 0x9e3779b1u + 1u;
    hash ^= hash >> 15;
  }
  return hash;
}

RsStatus rs_rehearsal_start(const RsImageHeader *image) {
  totals = (RsRehearsal){0};
  return rs_player_load(image, image->length, &engine);
}

const RsEngine *rs_rehearsal_render(const float *signals) {
  uint32_t started = rs_board_cycles();
  rs_engine_render(engine, signals);
  uint32_t cycles = rs_board_cycles() - started;

  totals.blocks++;
  totals.cycles += cycles;
  if (cycles > totals.most_block_cycles) {
    totals.most_block_cycles = cycles;
  }
  for (int bus = 0; bus < RS_BUS_COUNT; bus++) {
    totals.hash = rs_hash_words(totals.hash, rs_engine_bus(engine, (RsBus)bus), 2 * RS_BLOCK);
  }
  return engine;
}

RsRehearsal rs_rehearsal_totals(void) {
  return totals;
}

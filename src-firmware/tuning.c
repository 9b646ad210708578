#include "../src-engine/prelude.h"

#include "../src-engine/runtime.h"
#include "tuning.h"

static struct {
  uint32_t operation;
  float values[RS_TUNED_TABLE_LENGTH];
} tables[RS_TUNED_TABLES];

static uint32_t table_count;
static bool tuned;

void rs_tuning_forget(void) {
  table_count = 0;
  tuned = false;
}

bool rs_is_tuned(void) {
  return tuned;
}

void rs_tune_value(uint32_t slot, float value) {
  rs_board_hold_audio(true);
  if (rs_player_engine()) {
    rs_engine_set_value(rs_player_engine(), slot, value);
    tuned = true;
  }
  rs_board_hold_audio(false);
}

static bool replace_table(RsEngine *engine, uint32_t index, const float *table, uint32_t length) {
  if (!engine || index >= engine->operation_count || length > RS_TUNED_TABLE_LENGTH) {
    return false;
  }
  RsOperation *operation = &engine->operations[index];
  RsNode node = operation->node;
  node.table = table;
  node.table_length = length;
  uint32_t place = 0;
  while (place < table_count && tables[place].operation != index) {
    place++;
  }
  if (place == RS_TUNED_TABLES || operation->state_bytes ||
      operation->type->kernel->prepare(&node)) {
    return false;
  }
  table_count += place == table_count;
  tables[place].operation = index;
  node.table = __builtin_memcpy(tables[place].values, table, length * sizeof *table);
  operation->node = node;
  return true;
}

bool rs_tune_table(uint32_t operation, const float *table, uint32_t length) {
  rs_board_hold_audio(true);
  bool replaced = replace_table(rs_player_engine(), operation, table, length);
  rs_board_hold_audio(false);
  tuned |= replaced;
  return replaced;
}

#include "../node.h"

#include "../control.h"
#include "../model_table.h"
#include "../sine_bank.h"

/* After these the table holds the times. Then, for each four partials, a row of their ratios and a
 * row of their levels at each time. A level is the binary logarithm of an amplitude. */
enum { REFERENCE_HZ, TIME_COUNT, FIRST_TIME };

#define MOST_TIMES 32
#define MOST_GROUPS 16
#define FADE_START_HZ 18000.0f
#define FADE_END_HZ 20000.0f
#define LEVELS_A_DB 0.166096405f

/* 102 dB down, a partial is not worth its time. */
#define SILENT_LEVEL (-17.0f)

typedef struct {
  RsUintLanes phase;
  RsLanes amplitude;
  RsLanes octaves; /* above the fundamental */
} Group;

typedef struct {
  float time_s; /* in the table's time */
  float attack;
  float damping;
  float velocity_level;
  bool was_on;
  bool is_struck;
  Group groups[];
} State;

static uint32_t count_times(const RsNode *node) {
  return node->table_length > TIME_COUNT ? rs_table_count(node->table[TIME_COUNT], MOST_TIMES) : 0;
}

static uint32_t count_groups(const RsNode *node) {
  uint32_t times = count_times(node);
  return (node->table_length - FIRST_TIME - times) / (4 * (times + 1));
}

static const float *rows_of(const RsNode *node, uint32_t group) {
  uint32_t times = count_times(node);
  return node->table + FIRST_TIME + times + group * 4 * (times + 1);
}

static uint32_t prepare(const RsNode *node) {
  uint32_t times = count_times(node);
  if (times < 2 || node->table_length < FIRST_TIME + times || count_groups(node) > MOST_GROUPS) {
    return RS_REFUSED;
  }
  return sizeof(State) + count_groups(node) * sizeof(Group);
}

/* Phases that grow with the square of the partial's number keep the crest low. */
static void init(RsNode *node, uint32_t seed) {
  (void)seed;
  State *state = node->state;
  for (uint32_t partial = 0; partial < 4 * count_groups(node); partial++) {
    Group *group = &state->groups[partial / 4];
    group->phase[partial % 4] = partial * partial * 0x1b3a8d47u;
    group->octaves[partial % 4] = rs_log2(rows_of(node, partial / 4)[partial % 4]);
  }
}

static void follow_trigger(RsNode *node, const float *params) {
  State *state = node->state;
  float trigger = params[ADDITIVE_TRIGGER];
  if (rs_fires(&state->was_on, trigger)) {
    *state = (State){.velocity_level = rs_log2(trigger), .was_on = true, .is_struck = true};
  }
  float pitch = params[ADDITIVE_FREQUENCY_HZ] / rs_clamp(node->table[REFERENCE_HZ], 1.0f, 2e4f);
  float pace = rs_pow(pitch, 0.01f * params[ADDITIVE_KEY_FOLLOW_PCT]) / params[ADDITIVE_LENGTH];
  state->time_s += pace * RS_BLOCK_SECONDS;
  state->attack = rs_move_towards(state->attack, 1.0f, RS_BLOCK_MS / params[ADDITIVE_ATTACK_MS]);
  if (!state->was_on && node->options[ADDITIVE_OPTION_ENDING] == ADDITIVE_ENDING_DAMPED) {
    state->damping += 1.44269504f * RS_BLOCK_MS / params[ADDITIVE_RELEASE_MS];
  }
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  follow_trigger(node, params);
  const float *times = node->table + FIRST_TIME;
  RsBetween at = rs_between(times, 1, count_times(node), state->time_s);
  float share =
      rs_clamp((state->time_s - times[at.low]) / (times[at.high] - times[at.low]), 0, 1e6f);

  bool sounds = state->is_struck && params[ADDITIVE_LEVEL_DB] > RS_SILENT_DB;
  float gain = sounds ? state->attack : 0.0f;
  float level = LEVELS_A_DB * params[ADDITIVE_LEVEL_DB] + state->velocity_level - state->damping;

  /* Half the velocity is a quarter of the amplitude, which is two levels down. */
  float tilt = LEVELS_A_DB * (params[ADDITIVE_BRIGHTNESS_DB] +
                              0.5f * state->velocity_level * params[ADDITIVE_SOFTENING_DB]);

  RsSines sines[MOST_GROUPS];
  uint32_t count = count_groups(node);
  for (uint32_t index = 0; index < count; index++) {
    Group *group = &state->groups[index];
    const float *rows = rows_of(node, index);
    RsLanes before = rs_load(rows + 4 * (at.low + 1));
    RsLanes change = rs_load(rows + 4 * (at.high + 1)) - before;

    /* Past the last time a partial keeps falling as it was, but never keeps rising. */
    RsLanes levels = before + rs_lanes_min(share * change, rs_lanes_max(change, rs_splat(0.0f)));
    levels += level + tilt * group->octaves;

    RsSines *four = &sines[index];
    *four = (RsSines){.phase = group->phase, .amplitude = group->amplitude};
    for (int lane = 0; lane < 4; lane++) {
      float hz = rs_clamp(params[ADDITIVE_FREQUENCY_HZ] * rows[lane], 0.0f, FADE_END_HZ);
      float fade = rs_clamp((FADE_END_HZ - hz) / (FADE_END_HZ - FADE_START_HZ), 0.0f, 1.0f);
      float own = rs_clamp(levels[lane], SILENT_LEVEL, 4.0f);
      four->step[lane] = rs_phase_step(hz);
      group->amplitude[lane] = own > SILENT_LEVEL ? gain * fade * rs_exp2(own) : 0.0f;
    }
    four->change = group->amplitude - four->amplitude;
    group->phase += four->step * RS_BLOCK;
  }
  float *out = node->outputs[ADDITIVE_OUT_OUT];
  rs_block_clear(out);
  rs_sine_bank_add(sines, count, out);
}

const RsKernel rs_kernel_additive = {prepare, init, render};

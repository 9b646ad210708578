#include "../node.h"

#include "../band_noise.h"
#include "../model_table.h"
#include "../sine_bank.h"

/* The table holds a header, the pulse, the orders, a load and a row count for each layer, and then
 * the layers' rows. A row is its RPM, the amplitudes, the phases in turns, and the noise gains. */
enum {
  GROUPS,
  LAYERS,
  CYCLES_PER_TURN,
  PULSE_VARIANCE,
  PULSE,
  ORDERS = PULSE + RS_PULSE_POINTS + 1
};

#define MOST_GROUPS 64u
#define MOST_LAYERS 8u
#define MOST_ROWS 256u

/* Orders fade out over the 2 kHz below this. */
#define TOP_HZ 20000.0f

/* A phase moves towards the table's by 1/128 turn a block at most, which detunes by under 3 Hz. */
#define PHASE_SLEW (1 << 25)

typedef struct {
  uint64_t crank; /* 2^32 is one turn */
  float rpm;
  uint32_t started;
  RsBandNoise noise;
  RsSines sines[]; /* four orders in each; then each group's amplitudes and phase offsets */
} State;

typedef struct {
  RsLanes amplitude;
  RsUintLanes offset;
} Reached;

/* The two rows of one layer that surround the RPM. */
typedef struct {
  const float *low;
  const float *high;
  float share;
  float gain;
} Rows;

static uint32_t row_length(uint32_t groups) {
  return 1 + 8 * groups + RS_NOISE_BANDS;
}

static uint32_t prepare(const RsNode *node) {
  if (node->table_length < ORDERS) {
    return RS_REFUSED;
  }
  uint32_t groups = rs_table_count(node->table[GROUPS], MOST_GROUPS);
  uint32_t layers = rs_table_count(node->table[LAYERS], MOST_LAYERS);
  uint32_t length = ORDERS + 4 * groups + 2 * layers;
  if (!groups || !layers || node->table_length < length) {
    return RS_REFUSED;
  }
  for (uint32_t layer = 0; layer < layers; layer++) {
    uint32_t rows = rs_table_count(node->table[ORDERS + 4 * groups + 2 * layer + 1], MOST_ROWS);
    if (!rows) {
      return RS_REFUSED;
    }
    length += rows * row_length(groups);
  }
  uint32_t bytes = (uint32_t)(sizeof(State) + groups * (sizeof(RsSines) + sizeof(Reached)));
  return node->table_length == length ? bytes : RS_REFUSED;
}

static void init(RsNode *node, uint32_t seed) {
  State *state = node->state;
  rs_band_noise_init(&state->noise, seed);
}

static Rows find_rows(const float *table, uint32_t layer, float rpm, float weight) {
  uint32_t groups = (uint32_t)table[GROUPS];
  uint32_t stride = row_length(groups);
  const float *layers = table + ORDERS + 4 * groups;
  const float *rows = layers + 2 * (uint32_t)table[LAYERS];
  for (uint32_t earlier = 0; earlier < layer; earlier++) {
    rows += (uint32_t)layers[2 * earlier + 1] * stride;
  }
  uint32_t count = (uint32_t)layers[2 * layer + 1];
  RsBetween at = rs_between(rows, stride, count, rpm);
  return (Rows){rows + at.low * stride + 1, rows + at.high * stride + 1, at.share,
                weight * rs_gain_beyond(rpm, rows[0], rows[(count - 1) * stride])};
}

static inline RsLanes level_at(const Rows *rows, uint32_t column) {
  RsLanes low = rs_load(rows->low + column);
  return rows->gain * (low + rows->share * (rs_load(rows->high + column) - low));
}

/* Anything but a number of turns within reach of an integer reads as zero. */
static inline RsUintLanes to_phase(RsLanes turns) {
  RsLanes safe = rs_select(rs_lanes_abs(turns) < 100.0f, turns, rs_splat(0.0f));
  return (RsUintLanes) __builtin_convertvector(safe * 16777216.0f, RsIntLanes) << 8;
}

/* By the shorter way round. */
static inline RsUintLanes phase_between(RsUintLanes from, RsUintLanes to, float share) {
  return from + to_phase(rs_to_float((RsIntLanes)(to - from)) * (share * RS_TURNS_PER_PHASE));
}

static inline RsUintLanes phase_at(const Rows *rows, uint32_t column) {
  return phase_between(to_phase(rs_load(rows->low + column)),
                       to_phase(rs_load(rows->high + column)), rows->share);
}

static inline RsIntLanes slew(RsIntLanes distance) {
  RsIntLanes above = distance > PHASE_SLEW;
  RsIntLanes below = distance < -PHASE_SLEW;
  return (above & PHASE_SLEW) | (below & -PHASE_SLEW) | (~(above | below) & distance);
}

/* Every phase is a multiple of the one crank angle, so the orders never drift apart. */
static inline uint32_t times(uint64_t crank, float order) {
  return (uint32_t)(crank * (uint32_t)(rs_clamp(order, 0.0f, 1000.0f) * 65536.0f + 0.5f) >> 16);
}

static void aim_sines(const RsNode *node, const Rows rows[2], float load_share, float gain,
                      uint32_t crank_step) {
  State *state = node->state;
  uint32_t groups = (uint32_t)node->table[GROUPS];
  Reached *reached = (Reached *)(state->sines + groups);
  float crank_hz = (float)crank_step * (RS_TURNS_PER_PHASE * RS_SAMPLE_RATE);
  for (uint32_t group = 0; group < groups; group++, reached++) {
    RsSines *sines = &state->sines[group];
    RsLanes orders = rs_load(node->table + ORDERS + 4 * group);
    RsLanes room = (TOP_HZ - orders * crank_hz) * (1.0f / 2000.0f);
    RsLanes fade = rs_lanes_min(rs_lanes_max(room, rs_splat(0.0f)), rs_splat(1.0f));
    RsLanes target = gain * fade * (level_at(rows, 4 * group) + level_at(rows + 1, 4 * group));
    uint32_t column = 4 * (groups + group);
    RsUintLanes offset =
        phase_between(phase_at(rows, column), phase_at(rows + 1, column), load_share);
    if (!state->started) {
      *reached = (Reached){target, offset};
    }
    RsIntLanes drift = slew((RsIntLanes)(offset - reached->offset)) >> 7;
    for (int lane = 0; lane < 4; lane++) {
      sines->phase[lane] = times(state->crank, orders[lane]);
      sines->step[lane] = times(crank_step, orders[lane]);
    }
    sines->phase += reached->offset;
    sines->step += (RsUintLanes)drift;
    sines->amplitude = reached->amplitude;
    sines->change = target - reached->amplitude;
    *reached = (Reached){target, reached->offset + ((RsUintLanes)drift << 7)};
  }
}

static void render_noise(const RsNode *node, const Rows rows[2], float gain, float depth,
                         uint32_t crank_step) {
  State *state = node->state;
  const float *table = node->table;
  uint32_t first = 8 * (uint32_t)table[GROUPS];
  float gains[RS_NOISE_BANDS];
  for (uint32_t band = 0; band < RS_NOISE_BANDS; band += 4) {
    rs_store(gains + band,
             gain * (level_at(rows, first + band) + level_at(rows + 1, first + band)));
  }

  /* The pulse leaves the noise's power as it was. */
  float scale = rs_pow(1.0f + depth * depth * table[PULSE_VARIANCE], -0.5f);
  RsPulse pulse = {table + PULSE, scale, scale * depth, times(state->crank, table[CYCLES_PER_TURN]),
                   times(crank_step, table[CYCLES_PER_TURN])};
  rs_band_noise_render(&state->noise, gains, &pulse, node->outputs[ORDERS_OUT_OUT]);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  const float *table = node->table;
  uint32_t groups = (uint32_t)table[GROUPS];
  float rpm = params[ORDERS_RPM];
  float load = params[ORDERS_LOAD_PCT] * (1.0f - params[ORDERS_OVERRUN]);
  RsBetween layer = rs_between(table + ORDERS + 4 * groups, 2, (uint32_t)table[LAYERS], load);
  float gain = rs_gain_at_load(params[ORDERS_LEVEL_DB], params[ORDERS_OFF_LOAD_DB], load);
  Rows rows[2] = {find_rows(table, layer.low, rpm, gain * (1.0f - layer.share)),
                  find_rows(table, layer.high, rpm, gain * layer.share)};
  float mean_rpm = state->started ? 0.5f * (state->rpm + rpm) : rpm;
  uint32_t crank_step = rs_phase_step(mean_rpm * (1.0f / 60.0f));

  render_noise(node, rows, rs_db_to_gain(params[ORDERS_NOISE_DB]), params[ORDERS_PULSE],
               crank_step);
  aim_sines(node, rows, layer.share, rs_db_to_gain(params[ORDERS_ORDERS_DB]), crank_step);
  rs_sine_bank_add(state->sines, groups, node->outputs[ORDERS_OUT_OUT]);
  state->crank += (uint64_t)crank_step * RS_BLOCK;
  state->rpm = rpm;
  state->started = 1;
}

const RsKernel rs_kernel_orders = {prepare, init, render};

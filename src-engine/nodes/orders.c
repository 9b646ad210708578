#include "../node.h"

#include "../band_noise.h"
#include "../model_table.h"
#include "../sine_bank.h"
#include "../slice.h"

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
#define HIGHEST_ORDER 1000.0f

/* Orders fade out over the 2 kHz below this. */
#define TOP_HZ 20000.0f

/* A phase moves towards the table's by 1/128 turn a block at most, which detunes by under 3 Hz. */
#define MOST_DRIFT 262144.0f

/* Adding this rounds a float to a whole number, which its low bits then hold. */
#define ROUNDER 12582912.0f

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

static bool is_order(float value) {
  return value >= 0.0f && value <= HIGHEST_ORDER;
}

static uint32_t prepare(const RsNode *node) {
  if (node->table_length < ORDERS || !is_order(node->table[CYCLES_PER_TURN])) {
    return RS_REFUSED;
  }
  uint32_t groups = rs_table_count(node->table[GROUPS], MOST_GROUPS);
  uint32_t layers = rs_table_count(node->table[LAYERS], MOST_LAYERS);
  uint32_t length = ORDERS + 4 * groups + 2 * layers;
  if (!groups || !layers || node->table_length < length) {
    return RS_REFUSED;
  }
  for (uint32_t i = 0; i < 4 * groups; i++) {
    if (!is_order(node->table[ORDERS + i])) {
      return RS_REFUSED;
    }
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

static inline RsSlice level_at(const Rows *rows, uint32_t column) {
  RsSlice low = RS_SLICE_AT(rows->low, column);
  return rows->gain * (low + rows->share * (RS_SLICE_AT(rows->high, column) - low));
}

/* By the shorter way round. */
static inline RsSlice turns_between(RsSlice from, RsSlice to, float share) {
  RsSlice apart = to - from;
  return from + share * (apart - ((apart + ROUNDER) - ROUNDER));
}

static inline RsSlice turns_at(const Rows *rows, uint32_t column) {
  return turns_between(RS_SLICE_AT(rows->low, column), RS_SLICE_AT(rows->high, column),
                       rows->share);
}

/* For up to four turns either way. From 8 to 16, a float's last bit is 2^-20. */
static inline RsUintSlice to_phase(RsSlice turns) {
  return rs_slice_bits(turns + 12.0f) << 12;
}

/* The change in step that covers a distance in one block, or as much of it as is allowed. */
static inline RsUintSlice drift_over(RsUintSlice distance) {
  RsSlice drift = rs_slice_signed(distance) * (1.0f / RS_BLOCK);
  return rs_slice_bits(rs_slice_clamp(drift, -MOST_DRIFT, MOST_DRIFT) + ROUNDER) -
         rs_slice_bits(rs_slice_splat(ROUNDER));
}

/* Every phase is a multiple of the one crank angle, so the orders never drift apart. An order has
 * 16 bits after the point, and the product is made in parts that fit a lane. */
#define TIMES(crank, order)                                                                        \
  ((uint32_t)((crank) >> 16) * (order) + (uint16_t)(crank) * ((order) >> 16) +                     \
   ((uint16_t)(crank) * ((order) & 0xffffu) >> 16))

static void aim_sines(const RsNode *node, const Rows layers[2], float load_share, float gain,
                      uint32_t crank_step) {
  State *state = node->state;
  const Rows rows[2] = {layers[0], layers[1]};
  uint64_t crank = state->crank;
  bool started = state->started;
  uint32_t count = 4 * (uint32_t)node->table[GROUPS];
  const float *orders = node->table + ORDERS;
  Reached *reached = (Reached *)(state->sines + count / 4);
  float crank_hz = (float)crank_step * (RS_TURNS_PER_PHASE * RS_SAMPLE_RATE);
  for (uint32_t i = 0; i < count; i += RS_SLICE) {
    RsSlice order = RS_SLICE_AT(orders, i);
    RsSlice fade = rs_slice_clamp((TOP_HZ - order * crank_hz) * (1.0f / 2000.0f), 0.0f, 1.0f);
    RsSlice target = gain * fade * (level_at(rows, i) + level_at(rows + 1, i));
    RsUintSlice offset = to_phase(
        turns_between(turns_at(rows, count + i), turns_at(rows + 1, count + i), load_share));

    uint32_t lane = i % 4;
    RsSlice *last_amplitude = &RS_SLICE_AT(&reached[i / 4].amplitude, lane);
    RsUintSlice *last_offset = &RS_UINT_SLICE_AT(&reached[i / 4].offset, lane);
    RsSlice amplitude = started ? *last_amplitude : target;
    RsUintSlice from = started ? *last_offset : offset;
    RsUintSlice drift = drift_over(offset - from);
    *last_amplitude = target;
    *last_offset = from + drift * RS_BLOCK;

    RsSines *sines = &state->sines[i / 4];
    RsUintSlice fixed = (RsUintSlice)RS_SLICE_CONVERT(order * 65536.0f + 0.5f, RsIntSlice);
    RS_UINT_SLICE_AT(&sines->phase, lane) = TIMES(crank, fixed) + from;
    RS_UINT_SLICE_AT(&sines->step, lane) = TIMES(crank_step, fixed) + drift;
    RS_SLICE_AT(&sines->amplitude, lane) = amplitude;
    RS_SLICE_AT(&sines->change, lane) = target - amplitude;
  }
}

static void render_noise(const RsNode *node, const Rows rows[2], float gain, float depth,
                         uint32_t crank_step) {
  State *state = node->state;
  const float *table = node->table;
  uint32_t first = 8 * (uint32_t)table[GROUPS];
  float gains[RS_NOISE_BANDS];
  for (uint32_t band = 0; band < RS_NOISE_BANDS; band += RS_SLICE) {
    RS_SLICE_AT(gains, band) =
        gain * (level_at(rows, first + band) + level_at(rows + 1, first + band));
  }

  /* The pulse leaves the noise's power as it was. */
  float scale = rs_pow(1.0f + depth * depth * table[PULSE_VARIANCE], -0.5f);
  uint32_t order = (uint32_t)(table[CYCLES_PER_TURN] * 65536.0f + 0.5f);
  RsPulse pulse = {table + PULSE, scale, scale * depth, TIMES(state->crank, order),
                   TIMES(crank_step, order)};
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

#include "../node.h"

#include "../generated/edge_tables.h"

typedef struct {
  uint32_t phase;
  RsRamp frequency;
  RsRamp width;
  RsRamp gain;
} State;

typedef struct {
  uint32_t phase[RS_BLOCK];
  RsSlope turns_per_sample;
} Sweep;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static void sweep_phase(State *state, float frequency_hz, Sweep *sweep) {
  RsSlope hz = rs_ramp_to(&state->frequency, frequency_hz);
  uint32_t step = rs_phase_step(hz.start);
  uint32_t change = (uint32_t)(((int32_t)rs_phase_step(frequency_hz) - (int32_t)step) / RS_BLOCK);

  /* Phase is quadratic in time, so its difference over four samples grows by a constant. */
  RsUintLanes lane = {0, 1, 2, 3};
  RsUintLanes phase = state->phase + lane * step + (RsUintLanes){0, 0, 1, 3} * change;
  RsUintLanes stride = 4 * step + (4 * lane + 6) * change;
  for (int i = 0; i < RS_BLOCK; i += 4) {
    *(RsUintLanes *)(sweep->phase + i) = phase;
    phase += stride;
    stride += 16 * change;
  }
  state->phase = phase[0];
  sweep->turns_per_sample = (RsSlope){hz.start / RS_SAMPLE_RATE, hz.step / RS_SAMPLE_RATE};
}

/* Sums a table's value over every repeat of an edge within reach, `distance` samples away and on.
 */
static float residual(const float *table, float distance, float period) {
  float sum = 0.0f;
  for (; distance < RS_EDGE_REACH; distance += period) {
    float position = distance * RS_EDGE_RESOLUTION;
    int index = (int)position;
    sum += table[index] + (table[index + 1] - table[index]) * (position - (float)index);
  }
  return sum;
}

/* Replaces an edge at `at` turns by its band-limited form: a jump of `size`, or for a corner a
 * change in slope of `size` per turn. The phase tells where edges lie ahead, so nothing is delayed.
 */
static void soften(float *out, const Sweep *sweep, RsSlope at, float size, bool is_corner) {
  for (int i = 0; i < RS_BLOCK; i++) {
    float speed = rs_slope_at(sweep->turns_per_sample, i);
    uint32_t since = sweep->phase[i] - (uint32_t)(rs_slope_at(at, i) * 4294967296.0f);
    if (rs_abs((float)(int32_t)since * RS_TURNS_PER_PHASE) >= speed * RS_EDGE_REACH) {
      continue;
    }
    float period = 1.0f / speed;
    float behind = (float)since * RS_TURNS_PER_PHASE * period;
    float ahead = (float)~since * RS_TURNS_PER_PHASE * period;
    const float *table = is_corner ? RS_CORNER_RESIDUAL : RS_JUMP_RESIDUAL;
    float past = residual(table, behind, period);
    float coming = residual(table, ahead, period);
    out[i] += size * (is_corner ? (past + coming) * speed : past - coming);
  }
}

static RsUintLanes phase_at(const Sweep *sweep, int sample) {
  return *(const RsUintLanes *)(sweep->phase + sample);
}

static void render_sine(float *out, const Sweep *sweep) {
  for (int i = 0; i < RS_BLOCK; i += 4) {
    rs_store(out + i, rs_lanes_sine(phase_at(sweep, i)));
  }
}

static void render_triangle(float *out, const Sweep *sweep) {
  for (int i = 0; i < RS_BLOCK; i += 4) {
    rs_store(out + i, 4.0f * rs_lanes_fold(phase_at(sweep, i)));
  }
  soften(out, sweep, (RsSlope){0.25f, 0.0f}, -8.0f, true);
  soften(out, sweep, (RsSlope){0.75f, 0.0f}, 8.0f, true);
}

static void render_saw(float *out, const Sweep *sweep) {
  for (int i = 0; i < RS_BLOCK; i += 4) {
    rs_store(out + i, rs_to_float((RsIntLanes)phase_at(sweep, i)) * (2.0f * RS_TURNS_PER_PHASE));
  }
  soften(out, sweep, (RsSlope){0.5f, 0.0f}, -2.0f, false);
}

/* The mean is removed, so that the width can move without a thump. */
static void render_pulse(float *out, const Sweep *sweep, RsSlope width) {
  for (int i = 0; i < RS_BLOCK; i++) {
    float share = rs_slope_at(width, i);
    out[i] = (sweep->phase[i] < (uint32_t)(share * 4294967296.0f) ? 2.0f : 0.0f) - 2.0f * share;
  }
  soften(out, sweep, (RsSlope){0.0f, 0.0f}, 2.0f, false);
  soften(out, sweep, width, -2.0f, false);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float *out = node->outputs[OSCILLATOR_OUT_OUT];
  Sweep sweep;
  sweep_phase(state, params[OSCILLATOR_FREQUENCY_HZ], &sweep);
  switch (node->options[OSCILLATOR_OPTION_WAVE]) {
  case OSCILLATOR_WAVE_TRIANGLE:
    render_triangle(out, &sweep);
    break;
  case OSCILLATOR_WAVE_SAW:
    render_saw(out, &sweep);
    break;
  case OSCILLATOR_WAVE_PULSE:
    render_pulse(out, &sweep, rs_ramp_to(&state->width, 0.01f * params[OSCILLATOR_WIDTH_PCT]));
    break;
  default:
    render_sine(out, &sweep);
  }
  rs_block_scale(out, out, rs_ramp_to(&state->gain, rs_db_to_gain(params[OSCILLATOR_LEVEL_DB])));
}

const RsKernel rs_kernel_oscillator = {prepare, NULL, render};

#include "../node.h"

#include "../generated/edge_tables.h"
#include "../phasor.h"
#include "../slice.h"

/* Up to this rate a straight line across each block follows the tremolo to within -55 dB. */
#define SLOW_TREMOLO_HZ 12.0f

typedef struct {
  RsPhasor carrier;
  RsPhasor tremolo;
  float tremolo_sine;
  RsRamp tremolo_depth;
  RsRamp fm_depth;
  RsRamp width;
  RsRamp gain;
  float level_db;
  float level;
} State;

/* Each sample's phase, and the next block's first. */
typedef struct {
  uint32_t phase[RS_BLOCK + 1];
  uint32_t top_step;
} Phases;

/* A jump of `size`, or for a corner a change in slope of `size` a turn, at a phase that may move.
 */
typedef struct {
  uint32_t phase;
  uint32_t drift;
  float size;
  bool is_corner;
} Edge;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static void list_phases(RsPhasor *carrier, float hz, Phases *phases) {
  uint32_t first_step = carrier->step;
  RsSweep sweep = rs_phasor_sweep(carrier, hz);
  for (int i = 0; i < RS_BLOCK; i += 4) {
    *(RsUintLanes *)(phases->phase + i) = rs_sweep_next(&sweep);
  }
  phases->phase[RS_BLOCK] = carrier->phase;
  phases->top_step = first_step > carrier->step ? first_step : carrier->step;
}

/* Linear, and through zero: a negative frequency runs the wave backwards. */
static void modulate(RsPhasor *carrier, const float *fm, RsSlope depth_hz, Phases *phases) {
  uint32_t offset = 0;
  for (int i = 0; i < RS_BLOCK; i++) {
    float turns = rs_flush(fm[i]) * rs_slope_at(depth_hz, i) * (1.0f / RS_SAMPLE_RATE);
    offset += (uint32_t)(int32_t)(rs_clamp(turns, -0.499f, 0.499f) * 4294967296.0f);
    phases->phase[i + 1] += offset;
  }
  carrier->phase += offset;
  phases->top_step = RS_HALF_TURN;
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

static uint32_t magnitude(uint32_t difference) {
  return difference < RS_HALF_TURN ? difference : 0u - difference;
}

/* Replaces an edge by its band-limited form. The phase tells where edges lie ahead, so nothing is
 * delayed, and how many samples can be passed over before the next one is in reach. */
static void soften(float *out, const Phases *phases, Edge edge) {
  const float *table = edge.is_corner ? RS_CORNER_RESIDUAL : RS_JUMP_RESIDUAL;
  uint32_t top_step = phases->top_step + magnitude(edge.drift) + 1;
  for (uint32_t i = 0; i < RS_BLOCK; i++) {
    uint32_t since = phases->phase[i] - (edge.phase + i * edge.drift);
    uint32_t samples_clear = magnitude(since) / top_step;
    if (samples_clear >= (uint32_t)RS_EDGE_REACH) {
      i += samples_clear - (uint32_t)RS_EDGE_REACH;
      continue;
    }
    float step = (float)(magnitude(phases->phase[i + 1] - phases->phase[i]) | 1);
    float per_step = 1.0f / step;
    float period = 4294967296.0f * per_step;
    float past = residual(table, (float)since * per_step, period);
    float coming = residual(table, (float)~since * per_step, period);
    out[i] +=
        edge.size * (edge.is_corner ? (past + coming) * step * RS_TURNS_PER_PHASE : past - coming);
  }
}

static RsUintLanes phase_at(const Phases *phases, int sample) {
  return *(const RsUintLanes *)(phases->phase + sample);
}

static void render_sine(float *out, const Phases *phases) {
  for (int i = 0; i < RS_BLOCK; i += 4) {
    rs_store(out + i, rs_quick_sine(phase_at(phases, i)));
  }
}

static void render_triangle(float *out, const Phases *phases) {
  for (int i = 0; i < RS_BLOCK; i += 4) {
    rs_store(out + i, 4.0f * rs_quick_fold(phase_at(phases, i)));
  }
  soften(out, phases, (Edge){RS_QUARTER_TURN, 0, -8.0f, true});
  soften(out, phases, (Edge){3 * RS_QUARTER_TURN, 0, 8.0f, true});
}

static void render_saw(float *out, const Phases *phases) {
  for (int i = 0; i < RS_BLOCK; i += 4) {
    rs_store(out + i, rs_to_float((RsIntLanes)phase_at(phases, i)) * (2.0f * RS_TURNS_PER_PHASE));
  }
  soften(out, phases, (Edge){RS_HALF_TURN, 0, -2.0f, false});
}

/* A saw less a later copy of itself has no mean, so the width can move without a thump. */
static void render_pulse(float *out, const Phases *phases, RsSlope width) {
  Edge fall = {(uint32_t)(width.start * 4294967296.0f),
               (uint32_t)(int32_t)(width.step * 4294967296.0f), -2.0f, false};
  RsUintLanes lag = fall.phase + (RsUintLanes){0, 1, 2, 3} * fall.drift;
  for (int i = 0; i < RS_BLOCK; i += 4, lag += 4 * fall.drift) {
    RsUintLanes centred = phase_at(phases, i) + RS_HALF_TURN;
    RsLanes difference =
        rs_to_float((RsIntLanes)(centred - lag)) - rs_to_float((RsIntLanes)centred);
    rs_store(out + i, difference * (2.0f * RS_TURNS_PER_PHASE));
  }
  soften(out, phases, (Edge){0, 0, 2.0f, false});
  soften(out, phases, fall);
}

static void render_wave(RsNode *node, const float *params, float hz) {
  State *state = node->state;
  float *out = node->outputs[OSCILLATOR_OUT_OUT];
  Phases phases;
  list_phases(&state->carrier, hz, &phases);
  if (rs_is_wired(node, OSCILLATOR_IN_FM)) {
    modulate(&state->carrier, node->inputs[OSCILLATOR_IN_FM],
             rs_ramp_to(&state->fm_depth, params[OSCILLATOR_FM_DEPTH_HZ]), &phases);
  }
  switch (node->options[OSCILLATOR_OPTION_WAVE]) {
  case OSCILLATOR_WAVE_TRIANGLE:
    render_triangle(out, &phases);
    break;
  case OSCILLATOR_WAVE_SAW:
    render_saw(out, &phases);
    break;
  case OSCILLATOR_WAVE_PULSE:
    render_pulse(out, &phases, rs_ramp_to(&state->width, 0.01f * params[OSCILLATOR_WIDTH_PCT]));
    break;
  default:
    render_sine(out, &phases);
  }
}

/* The commonest case, in one pass. */
static void render_plain_sine(float *out, RsSweep sweep, RsSlope gain) {
  for (int lane = 0; lane < 4; lane += RS_SLICE) {
    RsUintSlice from_trough = RS_UINT_SLICE_AT(&sweep.phase, lane) + RS_QUARTER_TURN;
    RsUintSlice stride = RS_UINT_SLICE_AT(&sweep.stride, lane);
    RsSlice gains = gain.start + (RS_SLICE_INDEX + (float)lane) * gain.step;
    for (int i = lane; i < RS_BLOCK; i += 4, gains += 4.0f * gain.step) {
      RsSlice t = rs_slice_abs(rs_slice_signed(from_trough) * RS_TURNS_PER_PHASE) - 0.25f;
      RsSlice t2 = t * t;
      RS_SLICE_AT(out, i) = (gains * t) * RS_QUICK_SERIES(t2);
      from_trough += stride;
      stride += sweep.growth;
    }
  }
}

static RsSlope with_slow_tremolo(State *state, RsSlope gain, RsSlope depth, float hz) {
  float start = gain.start * (1.0f + depth.start * state->tremolo_sine);
  rs_phasor_sweep(&state->tremolo, hz);
  state->tremolo_sine = rs_sine(state->tremolo.phase);
  float end = state->gain.value * (1.0f + state->tremolo_depth.value * state->tremolo_sine);
  return (RsSlope){start, (end - start) * (1.0f / RS_BLOCK)};
}

static void apply_fast_tremolo(State *state, float *out, RsSlope depth, float hz) {
  RsSweep sweep = rs_phasor_sweep(&state->tremolo, hz);
  for (int i = 0; i < RS_BLOCK; i += 4) {
    RsLanes swing = rs_slope_lanes(depth, i) * rs_quick_sine(rs_sweep_next(&sweep));
    rs_store(out + i, rs_load(out + i) * (1.0f + swing));
  }
  state->tremolo_sine = rs_sine(state->tremolo.phase);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float *out = node->outputs[OSCILLATOR_OUT_OUT];
  float hz = params[OSCILLATOR_FREQUENCY_HZ] * params[OSCILLATOR_RATIO];
  if (state->level_db != params[OSCILLATOR_LEVEL_DB] || !state->gain.started) {
    state->level_db = params[OSCILLATOR_LEVEL_DB];
    state->level = rs_db_to_gain(state->level_db);
  }
  float level = state->level * params[OSCILLATOR_AMOUNT];
  RsSlope gain =
      rs_ramp_to(&state->gain, level * rs_clamp((22000.0f - hz) * (1.0f / 2000.0f), 0.0f, 1.0f));

  float tremolo_hz = params[OSCILLATOR_TREMOLO_HZ];
  RsSlope depth = rs_ramp_to(&state->tremolo_depth, params[OSCILLATOR_TREMOLO_DEPTH]);
  bool trembles = depth.start != 0.0f || depth.step != 0.0f;
  if (trembles && tremolo_hz <= SLOW_TREMOLO_HZ) {
    gain = with_slow_tremolo(state, gain, depth, tremolo_hz);
  }

  if (gain.start == 0.0f && gain.step == 0.0f) {
    rs_phasor_sweep(&state->carrier, hz);
    rs_block_clear(out);
  } else if (node->options[OSCILLATOR_OPTION_WAVE] == OSCILLATOR_WAVE_SINE &&
             !rs_is_wired(node, OSCILLATOR_IN_FM)) {
    render_plain_sine(out, rs_phasor_sweep(&state->carrier, hz), gain);
  } else {
    render_wave(node, params, hz);
    rs_block_scale(out, out, gain);
  }

  if (trembles && tremolo_hz > SLOW_TREMOLO_HZ) {
    apply_fast_tremolo(state, out, depth, tremolo_hz);
  }
}

const RsKernel rs_kernel_oscillator = {prepare, NULL, render};

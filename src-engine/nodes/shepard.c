#include "../node.h"

#include "../control.h"
#include "../phasor.h"

/* Partials an octave apart climb from 20 Hz to 20.48 kHz, and start again unheard. */
#define OCTAVES 10
#define LOWEST_HZ 20.0f
#define FASTEST_SHIFT_OCTAVES (16.0f * RS_BLOCK_SECONDS)

typedef struct {
  RsPhasor phasors[OCTAVES];
  RsRamp gains[OCTAVES];
  uint32_t climb; /* one turn is all the octaves */
  float shift;
  bool started;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

/* For up to twice the whole span, either way. */
static uint32_t turns_of(float octaves) {
  return 4 * (uint32_t)(int32_t)(octaves * (1073741824.0f / OCTAVES));
}

/* A raised cosine over log frequency, closed at both ends of the span. */
static float weight_at(float octave, float centre, float width) {
  float from_centre = rs_clamp(rs_abs(octave - centre) / width, 0.0f, 0.5f);
  float bell = rs_sine((uint32_t)((0.5f - from_centre) * 2147483648.0f));
  float from_end = 0.5f * OCTAVES - rs_abs(octave - 0.5f * OCTAVES);
  return bell * bell * rs_clamp(2.0f * from_end - 0.2f, 0.0f, 1.0f);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float *out = node->outputs[SHEPARD_OUT_OUT];
  float wanted = params[SHEPARD_SHIFT_OCT];
  state->shift =
      state->started ? rs_move_towards(state->shift, wanted, FASTEST_SHIFT_OCTAVES) : wanted;
  state->started = true;
  state->climb += turns_of(params[SHEPARD_RISE_OCT_PER_S] * RS_BLOCK_SECONDS);

  /* The squared weights add up to 3/8 of the width. */
  float width = params[SHEPARD_WIDTH_OCT];
  float centre = rs_log2(params[SHEPARD_CENTRE_HZ] * (1.0f / LOWEST_HZ));
  float level = rs_db_to_gain(params[SHEPARD_LEVEL_DB]) * rs_pow(0.375f * width, -0.5f);

  rs_block_clear(out);
  uint32_t position = state->climb + turns_of(state->shift);
  for (int partial = 0; partial < OCTAVES; partial++, position += UINT32_MAX / OCTAVES) {
    float octave = (float)position * (OCTAVES * RS_TURNS_PER_PHASE);
    RsSweep sweep = rs_phasor_sweep(&state->phasors[partial], LOWEST_HZ * rs_exp2(octave));
    RsSlope gain = rs_ramp_to(&state->gains[partial], level * weight_at(octave, centre, width));
    if (gain.start == 0.0f && gain.step == 0.0f) {
      continue;
    }
    for (int i = 0; i < RS_BLOCK; i += 4) {
      RsLanes sound = rs_slope_lanes(gain, i) * rs_quick_sine(rs_sweep_next(&sweep));
      rs_store(out + i, rs_load(out + i) + sound);
    }
  }
}

const RsKernel rs_kernel_shepard = {prepare, NULL, render};

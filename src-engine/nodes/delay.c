#include "../node.h"

/* A change of time cross-fades between two taps: sweeping one tap that far would chirp. */
#define LONGEST_SWEEP_SAMPLES 32.0f

typedef struct {
  RsRamp delay;
  RsRamp feedback;
  RsRamp mix;
  uint32_t head;
  float line[];
} State;

static uint32_t line_length(const RsNode *node) {
  static const uint32_t LENGTHS[] = {
      [DELAY_LONGEST_40_MS] = 2048, [DELAY_LONGEST_180_MS] = 8192, [DELAY_LONGEST_700_MS] = 32768};
  return LENGTHS[node->options[DELAY_OPTION_LONGEST]];
}

static uint32_t prepare(const RsNode *node) {
  return (uint32_t)(sizeof(State) + line_length(node) * sizeof(float));
}

static inline float read_line(const State *state, uint32_t mask, float delay) {
  uint32_t whole = (uint32_t)delay;
  float newer = state->line[(state->head - whole) & mask];
  float older = state->line[(state->head - whole - 1) & mask];
  return newer + (older - newer) * (delay - (float)whole);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  const float *in = node->inputs[DELAY_IN_IN];
  float *out = node->outputs[DELAY_OUT_OUT];
  uint32_t mask = line_length(node) - 1;

  float wanted =
      params[DELAY_TIME_MS] * (RS_SAMPLE_RATE / 1000.0f) - (node->late_inputs ? RS_BLOCK : 0);
  wanted = rs_clamp(wanted, 2.0f, (float)(mask - 2));
  RsSlope delay = rs_ramp_to(&state->delay, wanted);
  RsSlope feedback = rs_ramp_to(&state->feedback, params[DELAY_FEEDBACK]);
  RsSlope mix = rs_ramp_to(&state->mix, params[DELAY_MIX]);
  bool jumps = rs_abs(wanted - delay.start) > LONGEST_SWEEP_SAMPLES;

  for (int i = 0; i < RS_BLOCK; i++, state->head++) {
    float echo = read_line(state, mask, jumps ? delay.start : rs_slope_at(delay, i));
    if (jumps) {
      echo += (read_line(state, mask, wanted) - echo) * ((float)i * (1.0f / RS_BLOCK));
    }
    state->line[state->head & mask] = rs_flush(in[i] + echo * rs_slope_at(feedback, i));
    out[i] = in[i] + (echo - in[i]) * rs_slope_at(mix, i);
  }
}

const RsKernel rs_kernel_delay = {prepare, NULL, render};

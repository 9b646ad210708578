#include "../node.h"

#include "../control.h"

typedef struct {
  uint32_t phase;
  bool was_on;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static float wave_at(uint32_t wave, uint32_t phase, bool high) {
  float turns = (float)phase * RS_TURNS_PER_PHASE;
  switch (wave) {
  case LFO_WAVE_TRIANGLE:
    return 4.0f * rs_abs((float)(int32_t)(phase + 0x40000000u) * RS_TURNS_PER_PHASE) - 1.0f;
  case LFO_WAVE_RISING:
    return 2.0f * turns - 1.0f;
  case LFO_WAVE_FALLING:
    return 1.0f - 2.0f * turns;
  case LFO_WAVE_PULSE:
    return high ? 1.0f : -1.0f;
  default:
    return rs_sine(phase);
  }
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  if (rs_fires(&state->was_on, params[LFO_RUN])) {
    state->phase = 0;
  }
  bool high = (float)state->phase * (100.0f * RS_TURNS_PER_PHASE) < params[LFO_WIDTH_PCT];
  float wave = state->was_on ? wave_at(node->options[LFO_OPTION_WAVE], state->phase, high) : 0.0f;
  *node->outputs[LFO_OUT_VALUE] = params[LFO_CENTRE] + params[LFO_DEPTH] * wave;
  *node->outputs[LFO_OUT_BEAT] = high ? params[LFO_RUN] : 0.0f;
  state->phase += rs_block_phase_step(params[LFO_RATE_HZ]);
}

const RsKernel rs_kernel_lfo = {prepare, NULL, render};

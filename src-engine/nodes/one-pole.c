#include "../node.h"

typedef struct {
  float integrator;
  RsRamp share;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

/* A trapezoidal integrator in a loop: the low-pass is the mean of its old and new state. */
static void render(RsNode *node, const float *params) {
  State *state = node->state;
  const float *in = node->inputs[ONE_POLE_IN_IN];
  float *out = node->outputs[ONE_POLE_OUT_OUT];
  float g = rs_prewarp(params[ONE_POLE_CUTOFF_HZ]);
  RsSlope slope = rs_ramp_to(&state->share, 2.0f * g / (1.0f + g));

  float share = slope.start;
  float integrator = state->integrator;
  for (int i = 0; i < RS_BLOCK; i++, share += slope.step) {
    float next = (1.0f - share) * integrator + share * in[i];
    out[i] = 0.5f * (integrator + next);
    integrator = next;
  }
  state->integrator = rs_flush(integrator);

  if (node->options[ONE_POLE_OPTION_MODE] == ONE_POLE_MODE_HIGH_PASS) {
    for (int i = 0; i < RS_BLOCK; i += 4) {
      rs_store(out + i, rs_load(in + i) - rs_load(out + i));
    }
  }
}

const RsKernel rs_kernel_one_pole = {prepare, NULL, render};

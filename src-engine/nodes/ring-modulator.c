#include "../node.h"

#include "../phasor.h"

typedef struct {
  RsPhasor phasor;
  RsRamp mix;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  const float *in = node->inputs[RING_MODULATOR_IN_IN];
  const float *modulator = node->inputs[RING_MODULATOR_IN_MODULATOR];
  float *out = node->outputs[RING_MODULATOR_OUT_OUT];
  bool wired = rs_is_wired(node, RING_MODULATOR_IN_MODULATOR);
  RsSweep sweep = rs_phasor_sweep(&state->phasor, params[RING_MODULATOR_FREQUENCY_HZ]);
  RsSlope mix = rs_ramp_to(&state->mix, params[RING_MODULATOR_MIX]);
  for (int i = 0; i < RS_BLOCK; i += 4) {
    RsLanes factor = wired ? rs_load(modulator + i) : rs_quick_sine(rs_sweep_next(&sweep));
    RsLanes share = rs_slope_lanes(mix, i);
    rs_store(out + i, rs_load(in + i) * ((1.0f - share) + share * factor));
  }
}

const RsKernel rs_kernel_ring_modulator = {prepare, NULL, render};

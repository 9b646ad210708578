#include "../node.h"

#include "../phasor.h"

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return 2 * sizeof(RsRamp);
}

static float gain_at(const RsNode *node, float share) {
  bool linear = node->options[CROSSFADE_OPTION_LAW] == CROSSFADE_LAW_LINEAR;
  return linear ? share : rs_sine((uint32_t)(share * (float)RS_QUARTER_TURN));
}

static void render(RsNode *node, const float *params) {
  RsRamp *gains = node->state;
  float *out = node->outputs[CROSSFADE_OUT_OUT];
  float position = params[CROSSFADE_POSITION];
  rs_block_scale(out, node->inputs[CROSSFADE_IN_A],
                 rs_ramp_to(&gains[0], gain_at(node, 1.0f - position)));
  rs_block_add(out, node->inputs[CROSSFADE_IN_B], rs_ramp_to(&gains[1], gain_at(node, position)));
}

const RsKernel rs_kernel_crossfade = {prepare, NULL, render};

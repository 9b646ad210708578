#include "../node.h"

#include "../phasor.h"

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return 2 * sizeof(RsRamp);
}

static void render(RsNode *node, const float *params) {
  RsRamp *gains = node->state;
  const float *in = node->inputs[PAN_IN_IN];
  uint32_t angle = (uint32_t)((0.5f + 0.5f * params[PAN_POSITION]) * (float)RS_QUARTER_TURN);
  rs_block_scale(node->outputs[PAN_OUT_LEFT], in,
                 rs_ramp_to(&gains[0], rs_sine(RS_QUARTER_TURN - angle)));
  rs_block_scale(node->outputs[PAN_OUT_RIGHT], in, rs_ramp_to(&gains[1], rs_sine(angle)));
}

const RsKernel rs_kernel_pan = {prepare, NULL, render};

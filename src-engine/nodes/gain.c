#include "../node.h"

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(RsRamp);
}

static void render(RsNode *node, const float *params) {
  float gain = rs_db_to_gain(params[GAIN_GAIN_DB]) * params[GAIN_AMOUNT];
  rs_block_scale(node->outputs[GAIN_OUT_OUT], node->inputs[GAIN_IN_IN],
                 rs_ramp_to(node->state, gain));
}

const RsKernel rs_kernel_gain = {prepare, NULL, render};

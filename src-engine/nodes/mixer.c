#include "../node.h"

#define CHANNELS 4

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return CHANNELS * sizeof(RsRamp);
}

static void render(RsNode *node, const float *params) {
  RsRamp *gains = node->state;
  float *out = node->outputs[MIXER_OUT_OUT];
  rs_block_clear(out);
  for (int i = 0; i < CHANNELS; i++) {
    if (rs_is_wired(node, MIXER_IN_IN1 + i)) {
      float gain = rs_db_to_gain(params[MIXER_LEVEL1_DB + i]);
      rs_block_add(out, node->inputs[MIXER_IN_IN1 + i], rs_ramp_to(&gains[i], gain));
    }
  }
}

const RsKernel rs_kernel_mixer = {prepare, NULL, render};

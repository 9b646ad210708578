#include "../node.h"

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(bool);
}

static void render(RsNode *node, const float *params) {
  bool *on = node->state;
  float excess = params[THRESHOLD_INPUT] - params[THRESHOLD_THRESHOLD];
  if (node->options[THRESHOLD_OPTION_SIDE] == THRESHOLD_SIDE_BELOW) {
    excess = -excess;
  }
  *on = excess > (*on ? -params[THRESHOLD_HYSTERESIS] : 0.0f);
  *node->outputs[THRESHOLD_OUT_TRIGGER] = *on ? 1.0f : 0.0f;
}

const RsKernel rs_kernel_threshold = {prepare, NULL, render};

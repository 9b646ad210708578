#include "../node.h"

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return 0;
}

static void render(RsNode *node, const float *params) {
  (void)params;
  static const uint8_t SLOTS[] = RS_SIGNAL_SLOT_LIST;
  *node->outputs[SIGNAL_OUT_VALUE] =
      node->shared->signals[SLOTS[node->options[SIGNAL_OPTION_SIGNAL]]];
}

const RsKernel rs_kernel_signal = {prepare, NULL, render};

#include "../node.h"

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(RsRamp);
}

static void render(RsNode *node, const float *params) {
  RsSlope gain = rs_ramp_to(node->state, rs_db_to_gain(params[OUTPUT_LEVEL_DB]));
  for (int side = 0; side < 2; side++) {
    float *bus = node->shared->buses[node->options[OUTPUT_OPTION_BUS]][side];
    rs_block_add(bus, node->inputs[OUTPUT_IN_IN], gain);
    if (rs_is_wired(node, OUTPUT_IN_LEFT + side)) {
      rs_block_add(bus, node->inputs[OUTPUT_IN_LEFT + side], gain);
    }
  }
}

const RsKernel rs_kernel_output = {prepare, NULL, render};

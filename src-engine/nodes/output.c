#include "../node.h"

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(RsRamp);
}

static void render(RsNode *node, const float *params) {
  RsSlope gain = rs_ramp_to(node->state, rs_db_to_gain(params[OUTPUT_LEVEL_DB]));
  uint32_t which = node->options[OUTPUT_OPTION_BUS];
  for (int side = 0; side < (int)node->shared->bus_channels[which]; side++) {
    float *bus = node->shared->buses[which][side];
    rs_block_add(bus, node->inputs[OUTPUT_IN_IN], gain);
    if (rs_is_wired(node, OUTPUT_IN_LEFT + side)) {
      rs_block_add(bus, node->inputs[OUTPUT_IN_LEFT + side], gain);
    }
  }
}

const RsKernel rs_kernel_output = {prepare, NULL, render};

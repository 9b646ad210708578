#include "../node.h"

#include "../two_pole.h"

_Static_assert((int)FILTER_MODE_HIGH_SHELF == (int)RS_HIGH_SHELF,
               "Modes are in RsResponse's order");

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(RsTwoPole);
}

static void render(RsNode *node, const float *params) {
  RsTwoPoleDesign design = rs_two_pole_design((RsResponse)node->options[FILTER_OPTION_MODE],
                                              rs_prewarp(params[FILTER_CUTOFF_HZ]),
                                              1.0f / params[FILTER_Q], params[FILTER_GAIN_DB]);
  rs_two_pole_run(node->state, design, node->outputs[FILTER_OUT_OUT], node->inputs[FILTER_IN_IN]);
}

const RsKernel rs_kernel_filter = {prepare, NULL, render};

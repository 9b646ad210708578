#include "../node.h"

#include "../two_pole.h"

_Static_assert((int)FILTER_MODE_HIGH_SHELF == (int)RS_HIGH_SHELF,
               "Modes are in RsResponse's order");

typedef struct {
  RsTwoPole filter;
  float cutoff_hz;
  float g;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  if (state->cutoff_hz != params[FILTER_CUTOFF_HZ]) {
    state->cutoff_hz = params[FILTER_CUTOFF_HZ];
    state->g = rs_prewarp(state->cutoff_hz);
  }
  RsTwoPoleDesign design =
      rs_two_pole_design((RsResponse)node->options[FILTER_OPTION_MODE], state->g,
                         1.0f / params[FILTER_Q], params[FILTER_GAIN_DB]);
  rs_two_pole_run(&state->filter, design, node->outputs[FILTER_OUT_OUT],
                  node->inputs[FILTER_IN_IN]);
}

const RsKernel rs_kernel_filter = {prepare, NULL, render};

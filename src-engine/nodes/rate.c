#include "../node.h"

#include "../control.h"

typedef struct {
  float input;
  float rate;
  bool started;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float input = params[RATE_INPUT];
  float rate = state->started ? (input - state->input) * (1.0f / RS_BLOCK_SECONDS) : 0.0f;
  rate = rs_clamp(rate, -RS_CONTROL_LIMIT, RS_CONTROL_LIMIT);
  *state = (State){input, rs_approach(state->rate, rate, params[RATE_SMOOTHING_MS]), true};
  *node->outputs[RATE_OUT_VALUE] = state->rate;
}

const RsKernel rs_kernel_rate = {prepare, NULL, render};

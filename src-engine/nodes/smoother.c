#include "../node.h"

#include "../control.h"

typedef struct {
  float value;
  bool started;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float input = params[SMOOTHER_INPUT];
  float time_ms = params[input > state->value ? SMOOTHER_RISE_MS : SMOOTHER_FALL_MS];
  state->value = state->started ? rs_approach(state->value, input, time_ms) : input;
  state->started = true;
  *node->outputs[SMOOTHER_OUT_VALUE] = state->value;
}

const RsKernel rs_kernel_smoother = {prepare, NULL, render};

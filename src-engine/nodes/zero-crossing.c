#include "../node.h"

/* The state is the side that the input was last clearly on: 1, -1, or 0 once it has fired. */
static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(float);
}

static void render(RsNode *node, const float *params) {
  float *side = node->state;
  float input = params[ZERO_CROSSING_INPUT];
  float tolerance = params[ZERO_CROSSING_TOLERANCE];
  bool fires = *side != 0.0f && *side * input <= tolerance;
  if (rs_abs(input) > 2.0f * tolerance) {
    *side = input > 0.0f ? 1.0f : -1.0f;
  } else if (fires) {
    *side = 0.0f;
  }
  *node->outputs[ZERO_CROSSING_OUT_TRIGGER] = fires ? 1.0f : 0.0f;
}

const RsKernel rs_kernel_zero_crossing = {prepare, NULL, render};

#include "../node.h"

#include "../control.h"
#include "../random.h"

typedef struct {
  uint32_t random;
  uint32_t phase;
  float from;
  float to;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static void aim(State *state) {
  state->from = state->to;
  state->to = 2.0f * rs_random_unit(&state->random) - 1.0f;
}

static void init(RsNode *node, uint32_t seed) {
  State *state = node->state;
  state->random = seed;
  aim(state);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float t = (float)state->phase * RS_TURNS_PER_PHASE;
  float wander = state->from + (state->to - state->from) * t * t * (3.0f - 2.0f * t);
  *node->outputs[DRIFT_OUT_VALUE] = params[DRIFT_CENTRE] + params[DRIFT_DEPTH] * wander;

  uint32_t step = rs_block_phase_step(params[DRIFT_RATE_HZ]);
  state->phase += step;
  if (state->phase < step) {
    aim(state);
  }
}

const RsKernel rs_kernel_drift = {prepare, init, render};

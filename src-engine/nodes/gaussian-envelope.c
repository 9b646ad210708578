#include "../node.h"

#include "../control.h"

typedef struct {
  float left; /* of the bell: 1 at its start, 0 at its end */
  float velocity;
  bool was_on;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static float bell(float deviations) {
  return rs_remaining(deviations * deviations, 2.0f);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float trigger = params[GAUSSIAN_ENVELOPE_TRIGGER];
  if (rs_fires(&state->was_on, trigger)) {
    /* A bell that is still falling climbs again from the same height. */
    state->left = 0.5f + rs_abs(state->left - 0.5f);
    state->velocity = trigger;
  }
  float step = RS_BLOCK_MS / params[GAUSSIAN_ENVELOPE_LENGTH_MS];
  state->left = rs_move_towards(state->left, 0.0f, step);

  float deviations = params[GAUSSIAN_ENVELOPE_DEVIATIONS];
  float at_ends = bell(deviations);
  float height = (bell(deviations * (2.0f * state->left - 1.0f)) - at_ends) / (1.0f - at_ends);
  *node->outputs[GAUSSIAN_ENVELOPE_OUT_VALUE] = state->velocity * height;
}

const RsKernel rs_kernel_gaussian_envelope = {prepare, NULL, render};

#include "../node.h"

#include "../control.h"

#define MODES 4u

/* Fading the weights, not the result, lets a wired value through without lag. */
typedef struct {
  float weights[MODES];
  float from[MODES];
  float left; /* of the fade, from 1 down to 0 */
  uint32_t mode;
  bool started;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  uint32_t mode = (uint32_t)rs_clamp(params[MODE_SWITCH_MODE] + 0.5f, 0.0f, MODES - 1);
  if (state->started && mode != state->mode) {
    __builtin_memcpy(state->from, state->weights, sizeof state->from);
    state->left = 1.0f;
  }
  state->started = true;
  state->mode = mode;
  state->left = rs_move_towards(state->left, 0.0f, RS_BLOCK_MS / params[MODE_SWITCH_FADE_MS]);

  float value = 0.0f;
  for (uint32_t i = 0; i < MODES; i++) {
    state->weights[i] = state->from[i] * state->left + (i == mode ? 1.0f - state->left : 0.0f);
    value += state->weights[i] * params[MODE_SWITCH_VALUE0 + i];
  }
  *node->outputs[MODE_SWITCH_OUT_VALUE] = value;
}

const RsKernel rs_kernel_mode_switch = {prepare, NULL, render};

#include "../node.h"

#include "../control.h"

/* 120 dB down, where the envelope closes so that what it drives can rest. */
#define FLOOR 1e-6f

typedef struct {
  float value;
  float from;
  float velocity;
  float attack_left; /* from 1 down to 0 */
  bool was_on;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float trigger = params[EXPONENTIAL_ENVELOPE_TRIGGER];
  if (rs_fires(&state->was_on, trigger)) {
    *state = (State){state->value, state->value, trigger, 1.0f, true};
  }

  if (state->attack_left > 0.0f) {
    float step = RS_BLOCK_MS / params[EXPONENTIAL_ENVELOPE_ATTACK_MS];
    state->attack_left = rs_move_towards(state->attack_left, 0.0f, step);
    state->value = state->velocity + (state->from - state->velocity) * state->attack_left;
  } else {
    bool damped = !state->was_on && node->options[EXPONENTIAL_ENVELOPE_OPTION_ENDING] ==
                                        EXPONENTIAL_ENVELOPE_ENDING_DAMPED;
    float time_ms =
        params[damped ? EXPONENTIAL_ENVELOPE_RELEASE_MS : EXPONENTIAL_ENVELOPE_DECAY_MS];
    state->value = state->value > FLOOR ? state->value * rs_remaining(RS_BLOCK_MS, time_ms) : 0.0f;
  }
  *node->outputs[EXPONENTIAL_ENVELOPE_OUT_VALUE] = state->value;
}

const RsKernel rs_kernel_exponential_envelope = {prepare, NULL, render};

#include "../node.h"

#include "../control.h"

/* An exponential segment is an approach of five time constants, stretched to end on its target. */
#define TIME_CONSTANTS 5.0f
#define LEFT_AT_END 0.006737947f

typedef enum { RELEASE, ATTACK, DECAY } Stage;

/* Each stage runs from wherever the last one stood, so a new note never makes the value jump. */
typedef struct {
  uint32_t stage;
  float progress;
  float from;
  float value;
  float velocity;
  bool was_on;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static void begin(State *state, Stage stage, float from) {
  state->stage = stage;
  state->from = from;
  state->progress = 0.0f;
}

static float share_left(const RsNode *node, const State *state) {
  if (state->progress >= 1.0f) {
    return 0.0f;
  }
  if (state->stage == ATTACK || node->options[ADSR_OPTION_SHAPE] == ADSR_SHAPE_LINEAR) {
    return 1.0f - state->progress;
  }
  return (rs_remaining(TIME_CONSTANTS * state->progress, 1.0f) - LEFT_AT_END) /
         (1.0f - LEFT_AT_END);
}

static void render(RsNode *node, const float *params) {
  static const int TIMES[] = {
      [RELEASE] = ADSR_RELEASE_MS, [ATTACK] = ADSR_ATTACK_MS, [DECAY] = ADSR_DECAY_MS};
  State *state = node->state;
  if (rs_fires(&state->was_on, params[ADSR_TRIGGER])) {
    state->velocity = params[ADSR_TRIGGER];
    begin(state, ATTACK, state->value);
  } else if (!state->was_on && state->stage != RELEASE) {
    begin(state, RELEASE, state->value);
  } else if (state->stage == ATTACK && state->progress >= 1.0f) {
    begin(state, DECAY, state->velocity);
  }

  const float targets[] = {[RELEASE] = 0.0f,
                           [ATTACK] = state->velocity,
                           [DECAY] = state->velocity * params[ADSR_SUSTAIN]};
  float target = targets[state->stage];
  state->progress =
      rs_clamp(state->progress + RS_BLOCK_MS / params[TIMES[state->stage]], 0.0f, 1.0f);
  state->value = target + (state->from - target) * share_left(node, state);
  *node->outputs[ADSR_OUT_VALUE] = state->value;
}

const RsKernel rs_kernel_adsr = {prepare, NULL, render};

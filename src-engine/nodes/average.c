#include "../node.h"

#include "../control.h"

/* Holds the longest window, and the block that lies partly inside it. */
#define HISTORY_BLOCKS 692u

typedef struct {
  float history[HISTORY_BLOCKS];
  uint32_t newest;
  bool started;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

/* Summed afresh each block, since a running sum drifts; and as differences from the input, so that
 * a steady input comes out exactly. */
static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float input = params[AVERAGE_INPUT];
  for (uint32_t i = 0; !state->started && i < HISTORY_BLOCKS; i++) {
    state->history[i] = input;
  }
  state->started = true;
  state->newest = (state->newest ? state->newest : HISTORY_BLOCKS) - 1;
  state->history[state->newest] = input;

  float blocks = rs_clamp(params[AVERAGE_WINDOW_MS] / RS_BLOCK_MS, 1.0f, HISTORY_BLOCKS - 1);
  uint32_t whole = (uint32_t)blocks;
  uint32_t index = state->newest;
  float sum = 0.0f;
  for (uint32_t i = 0; i < whole; i++) {
    sum += state->history[index] - input;
    index = index + 1 < HISTORY_BLOCKS ? index + 1 : 0;
  }
  sum += (state->history[index] - input) * (blocks - (float)whole);
  *node->outputs[AVERAGE_OUT_VALUE] = input + sum / blocks;
}

const RsKernel rs_kernel_average = {prepare, NULL, render};

#include "../node.h"

#include "../control.h"

/* A feedback delay network: eight lines, each damped, mixed by a Hadamard matrix. */
#define LINES 8
#define HADAMARD_SCALE 0.353553391f
#define CHUNK 32

/* Primes, so that no two lines' echoes keep coinciding. */
static const uint16_t LENGTHS[][LINES] = {
    [REVERB_SIZE_CABIN] = {211, 263, 331, 401, 479, 587, 691, 823},
    [REVERB_SIZE_GARAGE] = {601, 773, 947, 1123, 1361, 1583, 1867, 2161},
};

/* A pattern that the matrix spreads evenly over all the lines. */
static const float INPUT_SIGNS[LINES] = {1, 1, 1, -1, 1, -1, -1, -1};

typedef struct {
  uint32_t heads[LINES];
  float damped[LINES];
  RsRamp losses[LINES];
  RsRamp damping;
  RsRamp feed;
  RsRamp mix;
  float lines[];
} State;

static uint32_t prepare(const RsNode *node) {
  uint32_t total = 0;
  for (int line = 0; line < LINES; line++) {
    total += LENGTHS[node->options[REVERB_OPTION_SIZE]][line];
  }
  return (uint32_t)(sizeof(State) + total * sizeof(float));
}

static inline void butterfly(RsLanes *a, RsLanes *b) {
  RsLanes difference = *a - *b;
  *a += *b;
  *b = difference;
}

static void mix_lines(float echoes[LINES][CHUNK]) {
  for (int span = 1; span < LINES; span *= 2) {
    for (int line = 0; line < LINES; line++) {
      for (int i = 0; !(line & span) && i < CHUNK; i += 4) {
        butterfly((RsLanes *)(echoes[line] + i), (RsLanes *)(echoes[line + span] + i));
      }
    }
  }
}

static void read_lines(State *state, const uint16_t *lengths, const RsSlope *losses, float damping,
                       int at, float echoes[LINES][CHUNK]) {
  const float *memory = state->lines;
  for (int line = 0; line < LINES; memory += lengths[line++]) {
    uint32_t head = state->heads[line];
    float damped = state->damped[line];
    float loss = rs_slope_at(losses[line], at);
    for (int i = 0; i < CHUNK; i++, loss += losses[line].step) {
      damped = damped * damping + memory[head] * (1.0f - damping);
      echoes[line][i] = damped * loss;
      head = head + 1 < lengths[line] ? head + 1 : 0;
    }
    state->damped[line] = rs_flush(damped);
  }
}

static void write_lines(State *state, const uint16_t *lengths, const float *feed,
                        float echoes[LINES][CHUNK]) {
  float *memory = state->lines;
  for (int line = 0; line < LINES; memory += lengths[line++]) {
    uint32_t head = state->heads[line];
    for (int i = 0; i < CHUNK; i++) {
      memory[head] = rs_flush(echoes[line][i] + feed[i] * INPUT_SIGNS[line]);
      head = head + 1 < lengths[line] ? head + 1 : 0;
    }
    state->heads[line] = head;
  }
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  const uint16_t *lengths = LENGTHS[node->options[REVERB_OPTION_SIZE]];
  const float *in = node->inputs[REVERB_IN_IN];

  /* Feeding in the share of energy that a pass loses keeps the level whatever the decay. */
  float db_per_sample = -60.0f / (params[REVERB_DECAY_S] * RS_SAMPLE_RATE);
  RsSlope losses[LINES];
  float kept = 0.0f;
  for (int line = 0; line < LINES; line++) {
    float gain = rs_db_to_gain(db_per_sample * lengths[line]);
    losses[line] = rs_ramp_to(&state->losses[line], gain * HADAMARD_SCALE);
    kept += gain * gain * (1.0f / LINES);
  }
  float feed[RS_BLOCK];
  rs_block_scale(feed, in, rs_ramp_to(&state->feed, rs_pow((1.0f - kept) / kept, 0.5f)));
  RsSlope damping = rs_ramp_to(
      &state->damping, rs_remaining(2.0f * RS_PI * params[REVERB_DAMPING_HZ], RS_SAMPLE_RATE));

  /* Each output listens to a different row of the matrix, so the three are unrelated. */
  float *outputs[] = {node->outputs[REVERB_OUT_OUT], node->outputs[REVERB_OUT_LEFT],
                      node->outputs[REVERB_OUT_RIGHT]};
  for (int at = 0; at < RS_BLOCK; at += CHUNK) {
    float echoes[LINES][CHUNK];
    read_lines(state, lengths, losses, rs_slope_at(damping, at), at, echoes);
    mix_lines(echoes);
    write_lines(state, lengths, feed + at, echoes);
    for (int output = 0; output < 3; output++) {
      __builtin_memcpy(outputs[output] + at, echoes[1 + output], sizeof echoes[0]);
    }
  }

  RsSlope wet = rs_ramp_to(&state->mix, params[REVERB_MIX]);
  for (int output = 0; output < 3; output++) {
    rs_block_scale(outputs[output], outputs[output], wet);
    rs_block_add(outputs[output], in, (RsSlope){1.0f - wet.start, -wet.step});
  }
}

const RsKernel rs_kernel_reverb = {prepare, NULL, render};

#include "../node.h"

#include "../random.h"
#include "../slice.h"

typedef struct {
  RsUintLanes random;
  RsLanes pink;
  float brown;
  RsRamp gain;
} State;

/* Four one-pole low-passes and a direct path, fitted to -3 dB an octave from 20 Hz to 20 kHz. */
static const RsLanes PINK_POLES = {0.997684f, 0.984541f, 0.886805f, 0.347645f};
static const RsLanes PINK_WEIGHTS = {0.0120487f, 0.0199335f, 0.0594242f, 0.166400f};
#define PINK_DIRECT -0.0157074f

/* An integrator that leaks below 20 Hz. */
#define BROWN_POLE 0.99715f
#define BROWN_WEIGHT 0.03268f

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static void init(RsNode *node, uint32_t seed) {
  State *state = node->state;
  state->random = rs_lanes_seed(seed);
}

static void make_pink(State *state, float *out) {
  RsLanes poles = state->pink;
  for (int i = 0; i < RS_BLOCK; i++) {
    poles = poles * PINK_POLES + PINK_WEIGHTS * out[i];
    out[i] = (poles[0] + poles[1]) + (poles[2] + poles[3]) + PINK_DIRECT * out[i];
  }
  state->pink = poles;
}

static void make_brown(State *state, float *out) {
  float sum = state->brown;
  for (int i = 0; i < RS_BLOCK; i++) {
    sum = sum * BROWN_POLE + BROWN_WEIGHT * out[i];
    out[i] = sum;
  }
  state->brown = sum;
}

static void make_white(State *state, float *out, float gain) {
  for (int lane = 0; lane < 4; lane += RS_SLICE) {
    RsUintSlice random = RS_UINT_SLICE_AT(&state->random, lane);
    for (int i = lane; i < RS_BLOCK; i += 4) {
      random = rs_slice_random(random);
      RS_SLICE_AT(out, i) = rs_slice_signed(random) * (gain * (1.0f / 2147483648.0f));
    }
    RS_UINT_SLICE_AT(&state->random, lane) = random;
  }
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float *out = node->outputs[NOISE_OUT_OUT];
  uint32_t colour = node->options[NOISE_OPTION_COLOUR];
  RsSlope gain =
      rs_ramp_to(&state->gain, rs_db_to_gain(params[NOISE_LEVEL_DB]) * params[NOISE_AMOUNT]);
  if (colour == NOISE_COLOUR_WHITE && gain.step == 0.0f) {
    make_white(state, out, gain.start);
    return;
  }
  make_white(state, out, 1.0f);
  if (colour == NOISE_COLOUR_PINK) {
    make_pink(state, out);
  } else if (colour == NOISE_COLOUR_BROWN) {
    make_brown(state, out);
  }
  rs_block_scale(out, out, gain);
}

const RsKernel rs_kernel_noise = {prepare, init, render};

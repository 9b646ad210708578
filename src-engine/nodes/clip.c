#include "../node.h"

/* Keeps the soft curve's division finite. */
#define LOWEST_THRESHOLD 1e-9f

typedef struct {
  RsRamp drive;
  RsRamp threshold;
  RsRamp gain;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static inline RsLanes limited(RsLanes value, RsLanes limit) {
  return rs_lanes_min(rs_lanes_max(value, -limit), limit);
}

/* x - 4 x^3 / 27 has unity slope at 0, and levels off at 1 where x is 3/2. */
static inline RsLanes rounded(RsLanes value, RsLanes threshold) {
  RsLanes x = limited(value / (threshold + LOWEST_THRESHOLD), rs_splat(1.5f));
  return threshold * x * (1.0f - (4.0f / 27.0f) * x * x);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float *out = node->outputs[CLIP_OUT_OUT];
  rs_block_scale(out, node->inputs[CLIP_IN_IN],
                 rs_ramp_to(&state->drive, rs_db_to_gain(params[CLIP_DRIVE_DB])));

  RsSlope slope = rs_ramp_to(&state->threshold, params[CLIP_THRESHOLD]);
  RsLanes threshold = rs_slope_lanes(slope, 0);
  bool soft = node->options[CLIP_OPTION_SHAPE] == CLIP_SHAPE_SOFT;
  for (int i = 0; i < RS_BLOCK; i += 4, threshold += 4.0f * slope.step) {
    RsLanes driven = rs_load(out + i);
    rs_store(out + i, soft ? rounded(driven, threshold) : limited(driven, threshold));
  }

  RsSlope gain = rs_ramp_to(&state->gain, rs_db_to_gain(params[CLIP_LEVEL_DB]));
  if (gain.start != 1.0f || gain.step != 0.0f) {
    rs_block_scale(out, out, gain);
  }
}

const RsKernel rs_kernel_clip = {prepare, NULL, render};

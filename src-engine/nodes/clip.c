#include "../node.h"

#include "../slice.h"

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

/* x - 4 x^3 / 27 has unity slope at 0, and levels off at 1 where x is 3/2. */
static inline RsSlice rounded(RsSlice value, RsSlice threshold) {
  RsSlice x = rs_slice_clamp(value / (threshold + LOWEST_THRESHOLD), -1.5f, 1.5f);
  return threshold * x * (1.0f - (4.0f / 27.0f) * x * x);
}

static inline RsSlice limited(RsSlice value, RsSlice limit) {
  return rs_slice_min(rs_slice_max(value, -limit), limit);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  const float *in = node->inputs[CLIP_IN_IN];
  float *out = node->outputs[CLIP_OUT_OUT];
  RsSlope drive = rs_ramp_to(&state->drive, rs_db_to_gain(params[CLIP_DRIVE_DB]));
  RsSlope slope = rs_ramp_to(&state->threshold, params[CLIP_THRESHOLD]);
  bool soft = node->options[CLIP_OPTION_SHAPE] == CLIP_SHAPE_SOFT;
  RsSlice sample = RS_SLICE_INDEX;
  for (int i = 0; i < RS_BLOCK; i += RS_SLICE, sample += (float)RS_SLICE) {
    RsSlice threshold = slope.start + sample * slope.step;
    RsSlice driven = RS_SLICE_AT(in, i) * (drive.start + sample * drive.step);
    RS_SLICE_AT(out, i) = soft ? rounded(driven, threshold) : limited(driven, threshold);
  }

  RsSlope gain = rs_ramp_to(&state->gain, rs_db_to_gain(params[CLIP_LEVEL_DB]));
  if (gain.start != 1.0f || gain.step != 0.0f) {
    rs_block_scale(out, out, gain);
  }
}

const RsKernel rs_kernel_clip = {prepare, NULL, render};

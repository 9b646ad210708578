/* Controls arrive once a block; a ramp spreads each change over that block's samples. */
#ifndef RS_RAMP_H
#define RS_RAMP_H

#include "maths.h"

/* Zeroed state is a ramp that has not started: its first target applies from the first sample. */
typedef struct {
  float value;
  uint32_t started;
} RsRamp;

/* The value at sample i is start + i * step. */
typedef struct {
  float start;
  float step;
} RsSlope;

static inline RsSlope rs_ramp_to(RsRamp *ramp, float target) {
  float start = ramp->started ? ramp->value : target;
  ramp->value = target;
  ramp->started = 1;
  return (RsSlope){start, (target - start) * (1.0f / RS_BLOCK)};
}

static inline float rs_slope_at(RsSlope slope, int sample) {
  return slope.start + (float)sample * slope.step;
}

static inline RsLanes rs_slope_lanes(RsSlope slope, int sample) {
  return slope.start + (RS_LANE_INDEX + (float)sample) * slope.step;
}

/* out = in * gain. The two may be one buffer. */
void rs_block_scale(float *out, const float *in, RsSlope gain);

/* out += in * gain */
void rs_block_add(float *out, const float *in, RsSlope gain);

static inline void rs_block_clear(float *out) {
  rs_clear(out, RS_BLOCK);
}

#endif

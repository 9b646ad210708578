#include "prelude.h"

#include "ramp.h"

void rs_block_scale(float *out, const float *in, RsSlope gain) {
  if (gain.step == 0.0f) {
    for (int i = 0; i < RS_BLOCK; i += 4) {
      rs_store(out + i, rs_load(in + i) * gain.start);
    }
    return;
  }
  for (int i = 0; i < RS_BLOCK; i += 4) {
    rs_store(out + i, rs_load(in + i) * rs_slope_lanes(gain, i));
  }
}

void rs_block_add(float *out, const float *in, RsSlope gain) {
  if (gain.step == 0.0f) {
    for (int i = 0; i < RS_BLOCK; i += 4) {
      rs_store(out + i, rs_load(out + i) + rs_load(in + i) * gain.start);
    }
    return;
  }
  for (int i = 0; i < RS_BLOCK; i += 4) {
    rs_store(out + i, rs_load(out + i) + rs_load(in + i) * rs_slope_lanes(gain, i));
  }
}

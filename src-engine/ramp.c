#include "prelude.h"

#include "ramp.h"
#include "slice.h"

void rs_block_scale(float *out, const float *in, RsSlope gain) {
  if (gain.step == 0.0f) {
#pragma GCC unroll 4
    for (int i = 0; i < RS_BLOCK; i += RS_SLICE) {
      RS_SLICE_AT(out, i) = RS_SLICE_AT(in, i) * gain.start;
    }
    return;
  }
  RsSlice sample = RS_SLICE_INDEX;
#pragma GCC unroll 4
  for (int i = 0; i < RS_BLOCK; i += RS_SLICE, sample += (float)RS_SLICE) {
    RS_SLICE_AT(out, i) = RS_SLICE_AT(in, i) * (gain.start + sample * gain.step);
  }
}

void rs_block_add(float *out, const float *in, RsSlope gain) {
  if (gain.step == 0.0f) {
#pragma GCC unroll 4
    for (int i = 0; i < RS_BLOCK; i += RS_SLICE) {
      RS_SLICE_AT(out, i) += RS_SLICE_AT(in, i) * gain.start;
    }
    return;
  }
  RsSlice sample = RS_SLICE_INDEX;
#pragma GCC unroll 4
  for (int i = 0; i < RS_BLOCK; i += RS_SLICE, sample += (float)RS_SLICE) {
    RS_SLICE_AT(out, i) += RS_SLICE_AT(in, i) * (gain.start + sample * gain.step);
  }
}

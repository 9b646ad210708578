#include "prelude.h"

#include "half_band.h"

/* The taps are a least-squares fit that is exact at 0 Hz. */
void rs_half_band(float *out, const float *in, int count) {
  static const float TAPS[RS_HALF_BAND_REACH] = {0.618704689f,   -0.163627165f,  0.0607162472f,
                                                 -0.0200164288f, 0.00486872457f, -0.000646067052f};
  for (int i = 0; i < count; i += 4) {
    RsLanes own = rs_load(in + i);
    RsLanes between = TAPS[0] * (own + rs_load(in + i + 1));
#pragma GCC unroll 5
    for (int tap = 1; tap < RS_HALF_BAND_REACH; tap++) {
      between += TAPS[tap] * (rs_load(in + i - tap) + rs_load(in + i + 1 + tap));
    }
    rs_store(out + 2 * i, (RsLanes){own[0], between[0], own[1], between[1]});
    rs_store(out + 2 * i + 4, (RsLanes){own[2], between[2], own[3], between[3]});
  }
}

/* Doubles the rate of a signal that lies below a quarter of its own rate. */
#ifndef RS_HALF_BAND_H
#define RS_HALF_BAND_H

#include "lanes.h"

/* An output pair reads this many inputs after its own, and one fewer before it. */
#define RS_HALF_BAND_REACH 6

/* out[2i] is in[i], and out[2i + 1] lies half-way to in[i + 1]. `count` is rounded up to a multiple
 * of four. The taps are a least-squares fit that is exact at 0 Hz; images are 90 dB down. */
static inline void rs_half_band(float *out, const float *in, int count) {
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

#endif

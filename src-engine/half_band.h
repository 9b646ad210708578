/* Doubles the rate of a signal that lies below a quarter of its own rate. */
#ifndef RS_HALF_BAND_H
#define RS_HALF_BAND_H

#include "lanes.h"

/* An output pair reads this many inputs after its own, and one fewer before it. */
#define RS_HALF_BAND_REACH 6

/* out[2i] is in[i], and out[2i + 1] lies half-way to in[i + 1]. `count` is rounded up to a multiple
 * of four. Images are 90 dB down. */
void rs_half_band(float *out, const float *in, int count);

#endif

/* Four-point cubic interpolation of 16-bit samples. */
#ifndef RS_HERMITE_H
#define RS_HERMITE_H

#include "lanes.h"

#define RS_SAMPLE_SCALE (1.0f / 32768.0f)

typedef int16_t RsSampleLanes __attribute__((vector_size(8), aligned(2), may_alias));

static inline RsLanes rs_load_samples(const int16_t *from) {
  return rs_to_float(__builtin_convertvector(*(const RsSampleLanes *)from, RsIntLanes));
}

/* Reads at four positions, given in 1/65536 sample. Position p lies between samples[p + 1] and
 * samples[p + 2], and touches samples[p] to samples[p + 3]. The result is in 16-bit units. */
static inline RsLanes rs_hermite(const int16_t *samples, RsUintLanes position) {
  RsUintLanes index = position >> 16;
  RsLanes a = rs_load_samples(samples + index[0]);
  RsLanes b = rs_load_samples(samples + index[1]);
  RsLanes c = rs_load_samples(samples + index[2]);
  RsLanes d = rs_load_samples(samples + index[3]);
  RsLanes before = {a[0], b[0], c[0], d[0]};
  RsLanes from = {a[1], b[1], c[1], d[1]};
  RsLanes to = {a[2], b[2], c[2], d[2]};
  RsLanes after = {a[3], b[3], c[3], d[3]};

  RsLanes t = rs_to_float((RsIntLanes)(position & 0xffffu)) * (1.0f / 65536.0f);
  RsLanes slope = 0.5f * (to - before);
  RsLanes cubic = 0.5f * (after - before) + 1.5f * (from - to);
  RsLanes square = (to - from) - slope - cubic;
  return from + t * (slope + t * (square + t * cubic));
}

#endif

/* Four floats handled as one value: SIMD in WebAssembly, four scalar operations on the Cortex-M7.
 */
#ifndef RS_LANES_H
#define RS_LANES_H

#include "prelude.h"

typedef float RsLanes __attribute__((vector_size(16), aligned(4), may_alias));
typedef int32_t RsIntLanes __attribute__((vector_size(16), aligned(4), may_alias));
typedef uint32_t RsUintLanes __attribute__((vector_size(16), aligned(4), may_alias));

#define RS_LANE_INDEX ((RsLanes){0.0f, 1.0f, 2.0f, 3.0f})

static inline RsLanes rs_splat(float value) {
  return (RsLanes){value, value, value, value};
}

static inline RsLanes rs_load(const float *from) {
  return *(const RsLanes *)from;
}

static inline void rs_store(float *to, RsLanes value) {
  *(RsLanes *)to = value;
}

/* For counts that four divides. WebAssembly's own fill is a call out to the host. */
static inline void rs_clear(float *to, int count) {
#pragma GCC unroll 4
  for (int i = 0; i < count; i += 4) {
    rs_store(to + i, rs_splat(0.0f));
  }
}

static inline RsLanes rs_select(RsIntLanes mask, RsLanes where_set, RsLanes elsewhere) {
  return (RsLanes)((mask & (RsIntLanes)where_set) | (~mask & (RsIntLanes)elsewhere));
}

static inline RsLanes rs_lanes_abs(RsLanes value) {
  return (RsLanes)((RsIntLanes)value & 0x7fffffff);
}

static inline RsLanes rs_lanes_min(RsLanes a, RsLanes b) {
  return rs_select(a < b, a, b);
}

static inline RsLanes rs_lanes_max(RsLanes a, RsLanes b) {
  return rs_select(a > b, a, b);
}

static inline RsLanes rs_to_float(RsIntLanes value) {
  return __builtin_convertvector(value, RsLanes);
}

#endif

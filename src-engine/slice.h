/* As many of four lanes as the target works on at once: all in WebAssembly, and one elsewhere.
 *
 * GCC keeps a vector in memory on a Cortex-M7, which doubles the cost of a loop that carries one.
 * A loop over slices leaves it plain floats. Lanes must not depend on one another, so that both
 * widths give the same bits. */
#ifndef RS_SLICE_H
#define RS_SLICE_H

#include "maths.h"

/* For the steps of an inner loop. At -O2, GCC would leave the longer ones as calls. */
#define RS_INLINE static inline __attribute__((always_inline))

#ifdef __wasm_simd128__

#define RS_SLICE 4
#define RS_SLICE_INDEX RS_LANE_INDEX
typedef RsLanes RsSlice;
typedef RsIntLanes RsIntSlice;
typedef RsUintLanes RsUintSlice;

#define RS_SLICE_CONVERT(value, type) __builtin_convertvector(value, type)
#define RS_SLICE_CHOOSE(condition, yes, no) rs_select(condition, yes, no)
#define RS_SLICE_LANE(slices, lane) (slices)[0][lane]
#define rs_slice_splat rs_splat
#define rs_slice_abs rs_lanes_abs
#define rs_slice_sine rs_lanes_sine

/* Floats that lie four apart. */
static inline RsSlice rs_slice_column(const float *first) {
  return (RsSlice){first[0], first[4], first[8], first[12]};
}

#else

#define RS_SLICE 1
#define RS_SLICE_INDEX 0.0f
typedef float RsSlice __attribute__((may_alias));
typedef int32_t RsIntSlice __attribute__((may_alias));
typedef uint32_t RsUintSlice __attribute__((may_alias));

#define RS_SLICE_CONVERT(value, type) ((type)(value))
#define RS_SLICE_CHOOSE(condition, yes, no) ((condition) ? (yes) : (no))
#define RS_SLICE_LANE(slices, lane) (slices)[lane]
#define rs_slice_splat(value) (value)
#define rs_slice_abs rs_abs
#define rs_slice_sine rs_sine

static inline RsSlice rs_slice_column(const float *first) {
  return *first;
}

#endif

/* The slice at an index, in an array or in lanes. It can be assigned to. */
#define RS_SLICE_AT(floats, index) (*(RsSlice *)((float *)(floats) + (index)))
#define RS_UINT_SLICE_AT(words, index) (*(RsUintSlice *)((uint32_t *)(words) + (index)))

/* Each of these two gives `b` where `a` is NaN. */
static inline RsSlice rs_slice_min(RsSlice a, RsSlice b) {
  return RS_SLICE_CHOOSE(a < b, a, b);
}

static inline RsSlice rs_slice_max(RsSlice a, RsSlice b) {
  return RS_SLICE_CHOOSE(a > b, a, b);
}

static inline RsSlice rs_slice_clamp(RsSlice value, float low, float high) {
  return rs_slice_min(rs_slice_max(value, rs_slice_splat(low)), rs_slice_splat(high));
}

/* The next of a congruential generator's words. Its poor low bits are far below hearing. */
static inline RsUintSlice rs_slice_random(RsUintSlice word) {
  return word * 747796405u + 2891336453u;
}

/* A word as a signed number. */
static inline RsSlice rs_slice_signed(RsUintSlice word) {
  return RS_SLICE_CONVERT((RsIntSlice)word, RsSlice);
}

static inline RsUintSlice rs_slice_bits(RsSlice value) {
  union {
    RsSlice value;
    RsUintSlice bits;
  } both = {value};
  return both.bits;
}

#endif

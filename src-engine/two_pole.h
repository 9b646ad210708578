/* A state-variable filter with trapezoidal integrators, run two samples to a step as one matrix.
 *
 * The matrix never lengthens the state vector, and neither does a blend of two such matrices. So
 * it can ramp from one design to the next across a block and stay stable. A large change is
 * worked out sample by sample instead. */
#ifndef RS_TWO_POLE_H
#define RS_TWO_POLE_H

#include "maths.h"

/* Every response is a weighted sum of the input and the band-pass and low-pass outputs. */
typedef struct {
  float g;       /* from rs_prewarp */
  float damping; /* 1 / Q */
  float direct;
  float band;
  float low;
} RsTwoPoleDesign;

/* Zeroed state is a silent filter whose first design applies from the first sample. */
typedef struct {
  /* Columns take two inputs and the two integrators; lanes give two outputs and the integrators. */
  RsLanes matrix[4];
  RsTwoPoleDesign design;
  float band;
  float low;
  uint32_t started;
} RsTwoPole;

typedef enum {
  RS_LOW_PASS,
  RS_HIGH_PASS,
  RS_BAND_PASS,
  RS_NOTCH,
  RS_PEAK,
  RS_LOW_SHELF,
  RS_HIGH_SHELF,
  RS_ALL_PASS,
} RsResponse;

/* The damping that puts the half-power points `bandwidth_hz` apart, allowing for the warping. */
static inline float rs_damping_of_band(float g, float bandwidth_hz) {
  return rs_prewarp(bandwidth_hz) * (g + 1.0f / g);
}

/* The band-pass has unity gain at its centre. `gain_db` is for the peak and the shelves. */
RsTwoPoleDesign rs_two_pole_design(RsResponse response, float g, float damping, float gain_db);

/* Filters a block. `out` and `in` may be one buffer. */
void rs_two_pole_run(RsTwoPole *filter, RsTwoPoleDesign design, float *out, const float *in);

#endif

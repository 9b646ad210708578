/* The engine's own elementary functions. A C library's differ in their last bits between targets.
 */
#ifndef RS_MATHS_H
#define RS_MATHS_H

#include "engine.h"
#include "lanes.h"

#define RS_PI 3.14159265f
#define RS_TURNS_PER_PHASE (1.0f / 4294967296.0f)

/* A level at or below this is silence. */
#define RS_SILENT_DB (-96.0f)

/* NaN comes out as `low`, so the result is always safe to convert to an integer. */
static inline float rs_clamp(float value, float low, float high) {
  return value > low ? (value < high ? value : high) : low;
}

static inline float rs_abs(float value) {
  return __builtin_fabsf(value);
}

/* For state that decays or feeds back: zeroes denormals, which WebAssembly cannot flush, and
 * anything that has run away. */
static inline float rs_flush(float value) {
  float size = rs_abs(value);
  return size > 1e-20f && size < 1e12f ? value : 0.0f;
}

/* Taylor series of sin(2 pi t) for |t| <= 1/4; the error is below -130 dB. */
#define RS_SINE_SERIES(t, t2)                                                                      \
  ((t) * (6.28318531f +                                                                            \
          (t2) * (-41.3417022f +                                                                   \
                  (t2) * (81.6052493f +                                                            \
                          (t2) * (-76.7058598f + (t2) * (42.0586939f + (t2) * -15.0946426f))))))

/* Sine of a phase in which 2^32 is one turn. */
static inline float rs_sine(uint32_t phase) {
  uint32_t mirrored = (phase + 0x40000000u) & 0x80000000u ? 0x80000000u - phase : phase;
  float t = (float)(int32_t)mirrored * RS_TURNS_PER_PHASE;
  float t2 = t * t;
  return RS_SINE_SERIES(t, t2);
}

/* The phase folded into a triangle from -1/4 to 1/4 turn, rising through zero at phase 0. */
static inline RsLanes rs_lanes_fold(RsUintLanes phase) {
  RsUintLanes far_half = (RsUintLanes)((RsIntLanes)(phase + 0x40000000u) >> 31);
  RsUintLanes mirrored = (far_half & (0x80000000u - phase)) | (~far_half & phase);
  return rs_to_float((RsIntLanes)mirrored) * RS_TURNS_PER_PHASE;
}

static inline RsLanes rs_lanes_sine(RsUintLanes phase) {
  RsLanes t = rs_lanes_fold(phase);
  RsLanes t2 = t * t;
  return RS_SINE_SERIES(t, t2);
}

/* The phase advance in one sample, for a frequency from 0 to just under Nyquist. */
static inline uint32_t rs_phase_step(float hz) {
  return (uint32_t)(rs_clamp(hz * (1.0f / RS_SAMPLE_RATE), 0.0f, 0.499f) * 4294967296.0f);
}

/* tan(pi f / fs): the bilinear transform's warped frequency. */
static inline float rs_prewarp(float hz) {
  uint32_t half_step = rs_phase_step(hz) / 2;
  return rs_sine(half_step) / rs_sine(half_step + 0x40000000u);
}

float rs_exp2(float exponent);

/* For values above zero; anything else gives about -126. */
float rs_log2(float value);

float rs_pow(float base, float exponent);

float rs_db_to_gain(float level_db);

#endif

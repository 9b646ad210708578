/* Low sines are made at a quarter or a half of the rate, a little past both ends of the block, and
 * then interpolated. Nothing carries over between blocks, so a sine may change rate at any time. */
#include "prelude.h"

#include "half_band.h"
#include "sine_bank.h"
#include "slice.h"

typedef struct {
  int first; /* the index of its first sample, at its own rate */
  int count;
  uint32_t top_step;
} Rate;

/* Full, half and quarter rate. Each covers the half-band filter's reach for the one before it. */
static const Rate RATES[3] = {{0, RS_BLOCK, UINT32_MAX}, {-6, 76, 1u << 29}, {-8, 52, 1u << 28}};

/* Keeps an amplitude's change a finite share of it. */
#define LEAST_AMPLITUDE 1e-12f

/* Four sines, at their starting amplitudes. */
typedef struct {
  float samples[8][4]; /* the four before the first, and the first four */
  float twice_cosine[4];
  float growth[4]; /* over the block, as a share of the amplitude */
} Seeds;

/* Amplitudes and their changes are summed apart, so that one ramp serves every sine. */
enum { STEADY = 0, CHANGING = RS_BLOCK, SUMS_LENGTH = 2 * RS_BLOCK };

/* Its lanes are four samples in a row, stepped by y[n + 4] = 2 cos(4w) y[n] - y[n - 4]. */
typedef struct {
  RsSlice now;
  RsSlice before;
  float twice_cosine;
  float growth;
} Oscillator;

/* Steps by differences, which stay exact at low frequencies: y'' = -4 sin^2(w / 2) y. */
RS_INLINE void sow(const RsSines *sines, int lane, int shift, Seeds *seeds) {
  RsUintSlice step = RS_UINT_SLICE_AT(&sines->step, lane) << shift;
  RsUintSlice phase =
      RS_UINT_SLICE_AT(&sines->phase, lane) + (uint32_t)(RATES[shift].first - 4) * step;
  RsSlice amplitude = RS_SLICE_AT(&sines->amplitude, lane) + LEAST_AMPLITUDE;
  RsSlice chord = 2.0f * rs_slice_sine(step >> 1);
  RsSlice sample = amplitude * rs_slice_sine(phase);
  RsSlice rise = amplitude * chord * rs_slice_sine(phase + (step >> 1) + 0x40000000u);
#pragma GCC unroll 8
  for (int i = 0; i < 8; i++) {
    RS_SLICE_AT(seeds->samples[i], lane) = sample;
    sample += rise;
    rise -= chord * chord * sample;
  }
  RsSlice half_sine = rs_slice_sine(step << 1);
  RS_SLICE_AT(seeds->twice_cosine, lane) = 2.0f - 4.0f * half_sine * half_sine;
  RS_SLICE_AT(seeds->growth, lane) = RS_SLICE_AT(&sines->change, lane) / amplitude;
}

RS_INLINE Oscillator start(const Seeds *seeds, int sine, int lane) {
  const float *samples = (const float *)seeds->samples + 4 * lane + sine;
  return (Oscillator){rs_slice_column(samples + 16), rs_slice_column(samples),
                      seeds->twice_cosine[sine], seeds->growth[sine]};
}

RS_INLINE RsSlice advance(Oscillator *oscillator) {
  RsSlice now = oscillator->now;
  oscillator->now = oscillator->twice_cosine * now - oscillator->before;
  oscillator->before = now;
  return now;
}

RS_INLINE void add_slice(Oscillator four[4], float *sums) {
  RsSlice a = advance(four);
  RsSlice b = advance(four + 1);
  RsSlice c = advance(four + 2);
  RsSlice d = advance(four + 3);
  RS_SLICE_AT(sums, STEADY) += (a + b) + (c + d);
  RS_SLICE_AT(sums, CHANGING) +=
      (four[0].growth * a + four[1].growth * b) + (four[2].growth * c + four[3].growth * d);
}

static void add_sines(const RsSines *sines, int shift, float *sums) {
  Seeds seeds;
  for (int lane = 0; lane < 4; lane += RS_SLICE) {
    sow(sines, lane, shift, &seeds);
  }
  int count = RATES[shift].count;
  for (int lane = 0; lane < 4; lane += RS_SLICE) {
    Oscillator four[4] = {start(&seeds, 0, lane), start(&seeds, 1, lane), start(&seeds, 2, lane),
                          start(&seeds, 3, lane)};

    /* Two steps bring `now` and `before` back to the registers that they started in. */
    float *at = sums + lane;
    for (int pairs = count / 8; pairs > 0; pairs--, at += 8) {
      add_slice(four, at);
      add_slice(four, at + 4);
    }
    if (count % 8) {
      add_slice(four, at);
    }
  }
}

static bool fits(const RsSines *sines, int shift) {
  uint32_t top = RATES[shift].top_step;
  return sines->step[0] <= top && sines->step[1] <= top && sines->step[2] <= top &&
         sines->step[3] <= top;
}

static bool is_silent(const RsSines *sines) {
  for (int lane = 0; lane < 4; lane++) {
    if (sines->amplitude[lane] != 0.0f || sines->change[lane] != 0.0f) {
      return false;
    }
  }
  return true;
}

static void apply_ramp(float *sums, int shift) {
  float per_sample = (float)(1 << shift) / RS_BLOCK;
  RsSlice ramp = (RS_SLICE_INDEX + (float)RATES[shift].first) * per_sample;
  for (int i = 0; i < RATES[shift].count; i += RS_SLICE, ramp += RS_SLICE * per_sample) {
    RS_SLICE_AT(sums + STEADY, i) += ramp * RS_SLICE_AT(sums + CHANGING, i);
  }
}

void rs_sine_bank_add(const RsSines *sines, uint32_t count, float *out) {
  const RsSines *end = sines + count;
  float sums[2][SUMS_LENGTH];
  rs_clear(sums[0], RATES[2].count + 4);
  for (int shift = 2; shift >= 0; shift--) {
    const Rate *rate = &RATES[shift];
    float *sum = sums[shift % 2];
    if (sines < end && fits(sines, shift)) {
      rs_clear(sum + CHANGING, rate->count);
      for (; sines < end && fits(sines, shift); sines++) {
        if (!is_silent(sines)) {
          add_sines(sines, shift, sum);
        }
      }
      apply_ramp(sum, shift);
    }
    if (shift) {
      rs_half_band(sums[1 - shift % 2], sum + (rate[-1].first / 2 - rate->first),
                   rate[-1].count / 2);
    }
  }
#pragma GCC unroll 4
  for (int i = 0; i < RS_BLOCK; i += RS_SLICE) {
    RS_SLICE_AT(out, i) += RS_SLICE_AT(sums[0], i);
  }
}

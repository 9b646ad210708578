/* Low sines are made at a quarter or a half of the rate, a little past both ends of the block, and
 * then interpolated. Nothing carries over between blocks, so a sine may change rate at any time. */
#include "prelude.h"

#include "half_band.h"
#include "maths.h"
#include "sine_bank.h"

typedef struct {
  int first; /* the index of its first sample, at its own rate */
  int count;
  uint32_t top_step;
} Rate;

/* Full, half and quarter rate. Each covers the half-band filter's reach for the one before it. */
static const Rate RATES[3] = {{0, RS_BLOCK, UINT32_MAX}, {-6, 76, 1u << 29}, {-8, 52, 1u << 28}};

/* Its lanes are four samples in a row, stepped by y[n + 4] = 2 cos(4w) y[n] - y[n - 4]. */
typedef struct {
  RsLanes now;
  RsLanes before;
  float twice_cosine;
  float amplitude;
  float change;
} Oscillator;

static inline Oscillator start(const RsSines *sines, int lane, int shift, RsLanes twice_cosine) {
  uint32_t step = sines->step[lane] << shift;
  RsUintLanes at = (RsUintLanes){0, 1, 2, 3} + (uint32_t)RATES[shift].first;
  RsUintLanes phase = sines->phase[lane] + at * step;
  return (Oscillator){rs_lanes_sine(phase), rs_lanes_sine(phase - 4 * step), twice_cosine[lane],
                      sines->amplitude[lane], sines->change[lane]};
}

static inline RsLanes advance(Oscillator *oscillator) {
  RsLanes now = oscillator->now;
  oscillator->now = oscillator->twice_cosine * now - oscillator->before;
  oscillator->before = now;
  return now;
}

/* Amplitudes and their changes are summed apart, so that one ramp serves every sine. Two sines at a
 * time fit the registers of both targets. */
static void add_sines(const RsSines *sines, int shift, float *steady, float *changing) {
  RsLanes half_sine = rs_lanes_sine(sines->step << (shift + 1));
  RsLanes twice_cosine = 2.0f - 4.0f * half_sine * half_sine;
  int count = RATES[shift].count;
  for (int lane = 0; lane < 4; lane += 2) {
    Oscillator a = start(sines, lane, shift, twice_cosine);
    Oscillator b = start(sines, lane + 1, shift, twice_cosine);
#pragma GCC unroll 2
    for (int i = 0; i < count; i += 4) {
      RsLanes first = advance(&a);
      RsLanes second = advance(&b);
      rs_store(steady + i, rs_load(steady + i) + (a.amplitude * first + b.amplitude * second));
      rs_store(changing + i, rs_load(changing + i) + (a.change * first + b.change * second));
    }
  }
}

static bool fits(const RsSines *sines, int shift) {
  RsIntLanes within = sines->step <= RATES[shift].top_step;
  return within[0] & within[1] & within[2] & within[3];
}

static bool is_silent(const RsSines *sines) {
  RsIntLanes silent = (sines->amplitude == 0.0f) & (sines->change == 0.0f);
  return silent[0] & silent[1] & silent[2] & silent[3];
}

void rs_sine_bank_add(const RsSines *sines, uint32_t count, float *out) {
  const RsSines *end = sines + count;
  float steady[RS_BLOCK] = {0};
  float changing[RS_BLOCK];
  float sum[RS_BLOCK];
  for (int shift = 2; shift >= 0; shift--) {
    const Rate *rate = &RATES[shift];
    __builtin_memset(changing, 0, (uint32_t)rate->count * sizeof(float));
    for (; sines < end && fits(sines, shift); sines++) {
      if (!is_silent(sines)) {
        add_sines(sines, shift, steady, changing);
      }
    }
    float per_sample = (float)(1 << shift) / RS_BLOCK;
    for (int i = 0; i < rate->count; i += 4) {
      RsLanes ramp = (RS_LANE_INDEX + (float)(rate->first + i)) * per_sample;
      rs_store(sum + i, rs_load(steady + i) + ramp * rs_load(changing + i));
    }
    if (shift) {
      rs_half_band(steady, sum + (rate[-1].first / 2 - rate->first), rate[-1].count / 2);
    }
  }
  for (int i = 0; i < RS_BLOCK; i += 4) {
    rs_store(out + i, rs_load(out + i) + rs_load(sum + i));
  }
}

#include "prelude.h"

#include "two_pole.h"

#include "svf.h"

/* A blend of two matrices is off by the square of the distance between them: below -80 dB here. */
#define GENTLE_CHANGE 0.04f

static RsTwoPoleDesign boosting_design(RsResponse response, float g, float k, float gain_db) {
  float root_a = rs_db_to_gain(0.25f * gain_db);
  float a = root_a * root_a;
  switch (response) {
  case RS_LOW_SHELF:
    return (RsTwoPoleDesign){g / root_a, k, 1.0f, k * (a - 1.0f), a * a - 1.0f};
  case RS_HIGH_SHELF:
    return (RsTwoPoleDesign){g * root_a, k, a * a, k * (1.0f - a) * a, 1.0f - a * a};
  default:
    return (RsTwoPoleDesign){g, k / a, 1.0f, k / a * (a * a - 1.0f), 0.0f};
  }
}

RsTwoPoleDesign rs_two_pole_design(RsResponse response, float g, float damping, float gain_db) {
  switch (response) {
  case RS_LOW_PASS:
    return (RsTwoPoleDesign){g, damping, 0.0f, 0.0f, 1.0f};
  case RS_HIGH_PASS:
    return (RsTwoPoleDesign){g, damping, 1.0f, -damping, -1.0f};
  case RS_BAND_PASS:
    return (RsTwoPoleDesign){g, damping, 0.0f, damping, 0.0f};
  case RS_NOTCH:
    return (RsTwoPoleDesign){g, damping, 1.0f, -damping, 0.0f};
  case RS_ALL_PASS:
    return (RsTwoPoleDesign){g, damping, 1.0f, -2.0f * damping, 0.0f};
  default:
    return boosting_design(response, g, damping, gain_db);
  }
}

/* Runs the filter for two samples on four unit vectors, one in each lane. */
static void tabulate(RsTwoPoleDesign design, RsLanes *matrix) {
  static const RsLanes UNITS[] = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
  float a1 = 1.0f / (1.0f + design.g * (design.g + design.damping));
  float a2 = design.g * a1;
  RsLanes band_state = UNITS[2];
  RsLanes low_state = UNITS[3];
  RsLanes out[2];
  for (int i = 0; i < 2; i++) {
    RsLanes band = a1 * band_state + a2 * (UNITS[i] - low_state);
    RsLanes low = low_state + design.g * band;
    out[i] = design.direct * UNITS[i] + design.band * band + design.low * low;
    band_state = 2.0f * band - band_state;
    low_state = 2.0f * low - low_state;
  }
  for (int i = 0; i < 4; i++) {
    matrix[i] = (RsLanes){out[0][i], out[1][i], band_state[i], low_state[i]};
  }
}

static bool is_same(RsTwoPoleDesign a, RsTwoPoleDesign b) {
  return a.g == b.g && a.damping == b.damping && a.direct == b.direct && a.band == b.band &&
         a.low == b.low;
}

static inline RsLanes advance(const RsLanes *matrix, RsLanes last, float *out, const float *in) {
  RsLanes driven = matrix[0] * in[0] + matrix[1] * in[1];
  RsLanes next = (driven + matrix[2] * last[2]) + matrix[3] * last[3];
  out[0] = next[0];
  out[1] = next[1];
  return next;
}

static void run_steady(RsTwoPole *filter, float *out, const float *in) {
  const RsLanes matrix[] = {filter->matrix[0], filter->matrix[1], filter->matrix[2],
                            filter->matrix[3]};
  RsLanes last = {0.0f, 0.0f, filter->band, filter->low};
  for (int i = 0; i < RS_BLOCK; i += 4) {
    last = advance(matrix, last, out + i, in + i);
    last = advance(matrix, last, out + i + 2, in + i + 2);
  }
  filter->band = last[2];
  filter->low = last[3];
}

static void run_gliding(RsTwoPole *filter, const RsLanes *target, float *out, const float *in) {
  RsLanes matrix[4];
  RsLanes steps[4];
  for (int column = 0; column < 4; column++) {
    steps[column] = (target[column] - filter->matrix[column]) * (2.0f / RS_BLOCK);

    /* The second output is half a step further on, or the ramp would be a staircase. */
    matrix[column] = filter->matrix[column] + steps[column] * (RsLanes){0.0f, 0.5f, 0.25f, 0.25f};
  }
  RsLanes last = {0.0f, 0.0f, filter->band, filter->low};
  for (int i = 0; i < RS_BLOCK; i += 2) {
    last = advance(matrix, last, out + i, in + i);
    matrix[0] += steps[0];
    matrix[1] += steps[1];
    matrix[2] += steps[2];
    matrix[3] += steps[3];
  }
  filter->band = last[2];
  filter->low = last[3];
}

static void run_leaping(RsTwoPole *filter, RsTwoPoleDesign to, float *out, const float *in) {
  RsTwoPoleDesign from = filter->design;
  RsSvf svf = {filter->band, filter->low};
  for (int i = 0; i < RS_BLOCK; i++) {
    float x = (float)i * (1.0f / RS_BLOCK);
    RsSvfTuning tuning =
        rs_svf_tune(from.g + (to.g - from.g) * x, from.damping + (to.damping - from.damping) * x);
    RsSvf result = rs_svf_tick(&svf, tuning, in[i]);
    float before = from.direct * in[i] + from.band * result.band + from.low * result.low;
    float after = to.direct * in[i] + to.band * result.band + to.low * result.low;
    out[i] = before + (after - before) * x;
  }
  filter->band = svf.band;
  filter->low = svf.low;
}

static bool is_near(float from, float to) {
  return rs_abs(to - from) <= GENTLE_CHANGE * from;
}

void rs_two_pole_run(RsTwoPole *filter, RsTwoPoleDesign design, float *out, const float *in) {
  if (!filter->started) {
    tabulate(design, filter->matrix);
    filter->design = design;
    filter->started = 1;
  }
  if (is_same(design, filter->design)) {
    run_steady(filter, out, in);
  } else {
    RsLanes target[4];
    tabulate(design, target);
    if (is_near(filter->design.g, design.g) && is_near(filter->design.damping, design.damping)) {
      run_gliding(filter, target, out, in);
    } else {
      run_leaping(filter, design, out, in);
    }
    __builtin_memcpy(filter->matrix, target, sizeof target);
    filter->design = design;
  }
  filter->band = rs_flush(filter->band);
  filter->low = rs_flush(filter->low);
}

#include "prelude.h"

#include "two_pole.h"

#include "slice.h"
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

/* A column of the matrix, or what it yields: two outputs and the two integrators. */
typedef struct {
  RsSlice slices[4 / RS_SLICE];
} Column;

#define EACH_SLICE _Pragma("GCC unroll 4") for (int slice = 0; slice < 4 / RS_SLICE; slice++)
#define LANE(column, lane) RS_SLICE_LANE((column).slices, lane)

RS_INLINE Column column_of(RsLanes lanes) {
  Column column;
  EACH_SLICE {
    column.slices[slice] = RS_SLICE_AT(&lanes, slice);
  }
  return column;
}

RS_INLINE Column added(Column a, Column b) {
  EACH_SLICE {
    a.slices[slice] += b.slices[slice];
  }
  return a;
}

RS_INLINE Column scaled(Column column, float factor) {
  EACH_SLICE {
    column.slices[slice] *= factor;
  }
  return column;
}

RS_INLINE Column from_inputs(const Column *pair, const float *in) {
  return added(scaled(pair[0], in[0]), scaled(pair[1], in[1]));
}

RS_INLINE Column from_integrators(const Column *pair, Column last) {
  return added(scaled(pair[0], LANE(last, 2)), scaled(pair[1], LANE(last, 3)));
}

/* Two steps. The second would have to wait for the first one's integrators, so it takes them from
 * before the first instead, through the product of the two matrices. */
RS_INLINE Column advance(const Column *early, const Column *late, Column last, float *out,
                         const float *in) {
  const Column product[] = {from_integrators(late + 2, early[2]),
                            from_integrators(late + 2, early[3])};
  Column driven = from_inputs(early, in);
  Column first = added(driven, from_integrators(early + 2, last));
  driven = added(from_inputs(late, in + 2), from_integrators(late + 2, driven));
  Column second = added(driven, from_integrators(product, last));
  out[0] = LANE(first, 0);
  out[1] = LANE(first, 1);
  out[2] = LANE(second, 0);
  out[3] = LANE(second, 1);
  return second;
}

static void run_steady(RsTwoPole *filter, float *out, const float *in) {
  const Column matrix[] = {column_of(filter->matrix[0]), column_of(filter->matrix[1]),
                           column_of(filter->matrix[2]), column_of(filter->matrix[3])};
  Column last = column_of((RsLanes){0.0f, 0.0f, filter->band, filter->low});
  for (int i = 0; i < RS_BLOCK; i += 4) {
    last = advance(matrix, matrix, last, out + i, in + i);
  }
  filter->band = LANE(last, 2);
  filter->low = LANE(last, 3);
}

RS_INLINE void ramp(Column *to, const Column *from, const Column *steps) {
#pragma GCC unroll 4
  for (int column = 0; column < 4; column++) {
    to[column] = added(from[column], steps[column]);
  }
}

static void run_gliding(RsTwoPole *filter, const RsLanes *target, float *out, const float *in) {
  Column matrix[4];
  Column steps[4];
#pragma GCC unroll 4
  for (int column = 0; column < 4; column++) {
    RsLanes step = (target[column] - filter->matrix[column]) * (2.0f / RS_BLOCK);
    steps[column] = column_of(step);

    /* The second output is half a step further on, or the ramp would be a staircase. */
    matrix[column] = column_of(filter->matrix[column] + step * (RsLanes){0.0f, 0.5f, 0.25f, 0.25f});
  }
  Column last = column_of((RsLanes){0.0f, 0.0f, filter->band, filter->low});
  for (int i = 0; i < RS_BLOCK; i += 4) {
    Column late[4];
    ramp(late, matrix, steps);
    last = advance(matrix, late, last, out + i, in + i);
    ramp(matrix, late, steps);
  }
  filter->band = LANE(last, 2);
  filter->low = LANE(last, 3);
}

/* A resonance is stored at 1 / damping of the level that a band lets out, so a band that widened
 * would let out a burst. The integrators give up that share as the damping rises. The low one is
 * drawn towards the input, where it rests for sound below the band. */
static void run_leaping(RsTwoPole *filter, RsTwoPoleDesign to, float *out, const float *in) {
  RsTwoPoleDesign from = filter->design;
  RsSvf svf = {filter->band, filter->low};
  float rise = (to.damping - from.damping) * (1.0f / RS_BLOCK);
  for (int i = 0; i < RS_BLOCK; i++) {
    float x = (float)i * (1.0f / RS_BLOCK);
    float damping = from.damping + rise * (float)i;
    RsSvf result = rs_svf_tick(&svf, rs_svf_tune(from.g + (to.g - from.g) * x, damping), in[i]);
    if (rise > 0.0f) {
      float share = rise / (damping + rise);
      svf.band -= share * svf.band;
      svf.low -= share * (svf.low - in[i]);
    }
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

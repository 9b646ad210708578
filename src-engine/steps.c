#include "prelude.h"

#include "steps.h"

#include "generated/step_tables.h"

_Static_assert(sizeof RS_IMPULSE[0] == RS_STEP_TAPS * sizeof(float), "A row has every tap.");

/* A moment lies between two rows of a table. */
typedef struct {
  int row;
  float share;
} Place;

static Place place_of(const RsSteps *steps) {
  float position = steps->wait * RS_STEP_PHASES;
  return (Place){(int)position, position - (float)(int)position};
}

static inline RsLanes taps_at(const float (*table)[RS_STEP_TAPS], Place place, int tap) {
  RsLanes before = rs_load(table[place.row] + tap);
  return before + (rs_load(table[place.row + 1] + tap) - before) * place.share;
}

void rs_steps_hold(RsSteps *steps, float level, float samples) {
  float size = level - steps->level;
  if (size != 0.0f) {
    Place place = place_of(steps);
    float *sound = steps->sound + steps->sample;
    for (int tap = 0; tap < RS_STEP_TAPS; tap += 4) {
      rs_store(sound + tap, rs_load(sound + tap) + size * taps_at(RS_STEP_RESIDUAL, place, tap));
    }
  }
  steps->level = level;
  steps->wait += samples;
}

void rs_steps_finish(RsSteps *steps, float *out) {
  __builtin_memcpy(out, steps->sound, RS_BLOCK * sizeof(float));
  __builtin_memcpy(steps->sound, steps->sound + RS_BLOCK, RS_STEP_TAPS * sizeof(float));
  __builtin_memset(steps->sound + RS_STEP_TAPS, 0, RS_BLOCK * sizeof(float));
  steps->sample = 0;
}

void rs_sampled_add(RsSampled *signal, const float *block) {
  __builtin_memcpy(signal->samples, signal->samples + RS_BLOCK, RS_STEP_TAPS * sizeof(float));
  __builtin_memcpy(signal->samples + RS_STEP_TAPS, block, RS_BLOCK * sizeof(float));
}

float rs_sampled_code(const RsSampled *signal, const RsSteps *steps, float bits, float dither) {
  Place place = place_of(steps);
  const float *samples = signal->samples + steps->sample + 1;
  RsLanes sums = rs_splat(0.0f);
  for (int tap = 0; tap < RS_STEP_TAPS; tap += 4) {
    sums += rs_load(samples + tap) * taps_at(RS_IMPULSE, place, tap);
  }

  /* Counting from the lowest code makes the conversion, which cuts towards zero, round. */
  float half = (float)(1 << (int)(bits - 0.5f));
  float exact = rs_flush((sums[0] + sums[1]) + (sums[2] + sums[3])) * half + dither;
  return ((float)(int)(rs_clamp(exact, -half, half - 1.0f) + half + 0.5f) - half) / half;
}

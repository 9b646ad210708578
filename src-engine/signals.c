#include "prelude.h"

#include "runtime.h"

/* A time constant of 0.1 s, which hides the steps of a signal sent 50 times a second. */
#define RATE_SMOOTHING 0.0286f

void rs_signals_update(RsEngine *engine, const float *supplied) {
  float *values = engine->values;
  for (int i = 0; i < RS_INPUT_COUNT; i++) {
    const RsSignalType *type = &RS_SIGNAL_TYPES[i];
    float wanted = __builtin_isnan(supplied[i]) ? engine->defaults[i] : supplied[i];
    wanted = rs_clamp(wanted, type->range.min, type->range.max);

    float before = engine->started ? values[i] : wanted;
    float after = rs_flush(before + (wanted - before) * type->smoothing);

    /* Rounding would stall the approach just short of the target. */
    values[i] = after == before || type->smoothing == 1.0f ? wanted : after;

    if (type->rate_slot >= 0) {
      float rate = (values[i] - before) * (type->rate_scale / RS_BLOCK_SECONDS);
      float *smoothed = &values[type->rate_slot];
      *smoothed = rs_flush(*smoothed + (rate - *smoothed) * RATE_SMOOTHING);
    }
  }
  engine->started = true;
}

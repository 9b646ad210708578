/* A state-variable filter with trapezoidal integrators. Its state is independent of its
 * coefficients, so it stays stable however fast they move. */
#ifndef RS_SVF_H
#define RS_SVF_H

#include "maths.h"

typedef struct {
  float band;
  float low;
} RsSvf;

typedef struct {
  float a1;
  float a2;
  float a3;
} RsSvfTuning;

/* `g` comes from rs_prewarp, and `damping` is 1 / Q. */
static inline RsSvfTuning rs_svf_tune(float g, float damping) {
  float a1 = 1.0f / (1.0f + g * (g + damping));
  return (RsSvfTuning){a1, g * a1, g * g * a1};
}

/* Returns the band-pass and low-pass outputs; high-pass is in - damping * band - low. */
static inline RsSvf rs_svf_tick(RsSvf *state, RsSvfTuning tuning, float in) {
  float drive = in - state->low;
  RsSvf out = {
      .band = tuning.a1 * state->band + tuning.a2 * drive,
      .low = state->low + tuning.a2 * state->band + tuning.a3 * drive,
  };
  state->band = 2.0f * out.band - state->band;
  state->low = 2.0f * out.low - state->low;
  return out;
}

static inline RsSvf rs_svf_flushed(RsSvf state) {
  return (RsSvf){rs_flush(state.band), rs_flush(state.low)};
}

#endif

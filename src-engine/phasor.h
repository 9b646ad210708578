/* The phase of a tone whose frequency ramps across each block. 2^32 is one turn. */
#ifndef RS_PHASOR_H
#define RS_PHASOR_H

#include "ramp.h"

#define RS_QUARTER_TURN 0x40000000u
#define RS_HALF_TURN 0x80000000u

/* Zeroed state starts at phase 0, and at the first frequency that it is given. */
typedef struct {
  uint32_t phase;
  uint32_t step;
  uint32_t started;
} RsPhasor;

/* Phase is quadratic in time, so its difference over four samples grows by a constant. */
typedef struct {
  RsUintLanes phase;
  RsUintLanes stride;
  uint32_t growth;
} RsSweep;

/* Moves the phasor on by a block, and returns the sweep through that block. */
static inline RsSweep rs_phasor_sweep(RsPhasor *phasor, float hz) {
  uint32_t phase = phasor->phase;
  uint32_t wanted = rs_phase_step(hz);
  uint32_t step = phasor->started ? phasor->step : wanted;
  uint32_t change = (uint32_t)(((int32_t)wanted - (int32_t)step) / RS_BLOCK);
  uint32_t turned = RS_BLOCK * step + RS_BLOCK * (RS_BLOCK - 1) / 2 * change;
  *phasor = (RsPhasor){phase + turned, wanted, 1};

  RsUintLanes lane = {0, 1, 2, 3};
  return (RsSweep){phase + lane * step + (RsUintLanes){0, 0, 1, 3} * change,
                   4 * step + (4 * lane + 6) * change, 16 * change};
}

/* The phases of the next four samples. */
static inline RsUintLanes rs_sweep_next(RsSweep *sweep) {
  RsUintLanes phase = sweep->phase;
  sweep->phase += sweep->stride;
  sweep->stride += sweep->growth;
  return phase;
}

/* As rs_lanes_fold, in fewer steps but only to within 1e-7 turn. */
static inline RsLanes rs_quick_fold(RsUintLanes phase) {
  RsLanes from_trough = rs_to_float((RsIntLanes)(phase + RS_QUARTER_TURN)) * RS_TURNS_PER_PHASE;
  return rs_lanes_abs(from_trough) - 0.25f;
}

/* A minimax fit of sin(2 pi t) / t, whose error is below -120 dB. Its halves do not wait for each
 * other. */
#define RS_QUICK_SERIES(t2)                                                                        \
  ((6.28316404f - 41.3371424f * (t2)) + ((t2) * (t2)) * (81.3407689f - 70.9934333f * (t2)))

static inline RsLanes rs_quick_sine(RsUintLanes phase) {
  RsLanes t = rs_quick_fold(phase);
  RsLanes t2 = t * t;
  return t * RS_QUICK_SERIES(t2);
}

#endif

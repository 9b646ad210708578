/* What the nodes that work once a block have in common. */
#ifndef RS_CONTROL_H
#define RS_CONTROL_H

#include "maths.h"

#define RS_BLOCK_MS (1000.0f * RS_BLOCK_SECONDS)

/* No control value is larger. */
#define RS_CONTROL_LIMIT 1e9f

/* Whether a trigger has just come on. Zeroed state is off. */
static inline bool rs_fires(bool *was_on, float trigger) {
  bool fires = trigger > 0.0f && !*was_on;
  *was_on = trigger > 0.0f;
  return fires;
}

/* The share of a gap that is left after `elapsed`, for a time constant in the same unit. */
static inline float rs_remaining(float elapsed, float time_constant) {
  return time_constant > 0.0f ? rs_exp2(-1.44269504f * elapsed / time_constant) : 0.0f;
}

/* One block of an exponential approach, which ends on the target where rounding would stall it. */
static inline float rs_approach(float value, float target, float time_constant_ms) {
  float next = target + rs_flush((value - target) * rs_remaining(RS_BLOCK_MS, time_constant_ms));
  return next == value ? target : next;
}

static inline float rs_move_towards(float value, float target, float largest_step) {
  return rs_clamp(target, value - largest_step, value + largest_step);
}

/* The phase advance in one block, for a rate below half the block rate. */
static inline uint32_t rs_block_phase_step(float hz) {
  return (uint32_t)(rs_clamp(hz * RS_BLOCK_SECONDS, 0.0f, 0.499f) * 4294967296.0f);
}

#endif

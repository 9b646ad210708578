/* Seeded randomness: Marsaglia's xorshift32. A state is never zero. */
#ifndef RS_RANDOM_H
#define RS_RANDOM_H

#include "lanes.h"

/* Scrambles a number, so that neighbouring seeds give unrelated states. */
static inline uint32_t rs_random_seed(uint32_t seed) {
  seed = (seed ^ (seed >> 16)) * 0x85ebca6bu;
  seed = (seed ^ (seed >> 13)) * 0xc2b2ae35u;
  seed ^= seed >> 16;
  return seed ? seed : 0x9e3779b9u;
}

static inline uint32_t rs_random_bits(uint32_t *state) {
  *state ^= *state << 13;
  *state ^= *state >> 17;
  *state ^= *state << 5;
  return *state;
}

/* Uniform, from 0 up to but not including 1. */
static inline float rs_random_unit(uint32_t *state) {
  return (float)(rs_random_bits(state) >> 8) * (1.0f / 16777216.0f);
}

static inline RsUintLanes rs_lanes_seed(uint32_t seed) {
  return (RsUintLanes){rs_random_seed(seed), rs_random_seed(seed + 1), rs_random_seed(seed + 2),
                       rs_random_seed(seed + 3)};
}

/* Four samples of uniform white noise from -1 to 1. */
static inline RsLanes rs_lanes_noise(RsUintLanes *state) {
  *state ^= *state << 13;
  *state ^= *state >> 17;
  *state ^= *state << 5;
  return rs_to_float((RsIntLanes)*state) * (1.0f / 2147483648.0f);
}

#endif

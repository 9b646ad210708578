/* What the order and grain models share: look-up by RPM and load, and the level that follows. */
#ifndef RS_MODEL_TABLE_H
#define RS_MODEL_TABLE_H

#include "maths.h"

/* A count from a table; 0 unless it is a whole number from 1 to `most`. */
static inline uint32_t rs_table_count(float value, uint32_t most) {
  uint32_t count = (uint32_t)rs_clamp(value, 0.0f, (float)most);
  return (float)count == value ? count : 0;
}

/* Two neighbouring rows, and how far a value lies from the first to the second. */
typedef struct {
  uint32_t low;
  uint32_t high;
  float share;
} RsBetween;

/* Finds a value among rising keys that lie `stride` floats apart. Beyond the ends it holds. */
static inline RsBetween rs_between(const float *keys, uint32_t stride, uint32_t count,
                                   float value) {
  uint32_t low = 0;
  uint32_t high = count - 1;
  while (high - low > 1) {
    uint32_t middle = (low + high) / 2;
    *(keys[middle * stride] <= value ? &low : &high) = middle;
  }
  float span = keys[high * stride] - keys[low * stride];
  float share = span > 0.0f ? (value - keys[low * stride]) / span : 0.0f;
  return (RsBetween){low, high, rs_clamp(share, 0.0f, 1.0f)};
}

/* Below the range the level falls with RPM, to silence at rest; above, it rises 3 dB an octave. */
static inline float rs_gain_beyond(float rpm, float lowest, float highest) {
  if (rpm < lowest) {
    return rs_clamp(rpm / lowest, 0.0f, 1.0f);
  }
  return rpm > highest ? rs_pow(rs_clamp(rpm / highest, 1.0f, 4.0f), 0.5f) : 1.0f;
}

/* The node's level at a load from 0 to 100. */
static inline float rs_gain_at_load(float level_db, float off_load_db, float load) {
  return rs_db_to_gain(level_db) * rs_db_to_gain(off_load_db * (1.0f - 0.01f * load));
}

#endif

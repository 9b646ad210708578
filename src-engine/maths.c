#include "prelude.h"

#include "maths.h"

typedef union {
  float value;
  uint32_t bits;
} FloatBits;

float rs_exp2(float exponent) {
  float limited = rs_clamp(exponent, -126.0f, 126.0f);
  int32_t whole = (int32_t)(limited + 127.5f) - 127;
  float x = (limited - (float)whole) * 0.693147181f;
  float tail = 1.0f / 24.0f + x * (1.0f / 120.0f + x * (1.0f / 720.0f));
  float series = 1.0f + x * (1.0f + x * (0.5f + x * (1.0f / 6.0f + x * tail)));
  FloatBits scale = {.bits = (uint32_t)(whole + 127) << 23};
  return series * scale.value;
}

float rs_log2(float value) {
  FloatBits number = {.value = rs_clamp(value, 1.2e-38f, 3e38f)};

  /* Splits off a mantissa between 1/sqrt(2) and sqrt(2), where the atanh series is short. */
  int32_t whole = (int32_t)(number.bits - 0x3f3504f3u) >> 23;
  number.bits -= (uint32_t)whole << 23;
  float z = (number.value - 1.0f) / (number.value + 1.0f);
  float z2 = z * z;
  float series = 1.0f + z2 * (1.0f / 3.0f + z2 * (0.2f + z2 * (1.0f / 7.0f)));
  return (float)whole + 2.88539008f * z * series;
}

float rs_pow(float base, float exponent) {
  return base > 0.0f ? rs_exp2(exponent * rs_log2(base)) : 0.0f;
}

float rs_db_to_gain(float level_db) {
  if (level_db == 0.0f) {
    return 1.0f;
  }
  return level_db > RS_SILENT_DB ? rs_exp2(level_db * 0.166096405f) : 0.0f;
}

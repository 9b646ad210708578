// Revsmith's control nodes and filter designs, for a sketch made of Teensy Audio Library objects.
// The Teensy 3.2 has no floating-point unit, so none of this runs for each sample.
#pragma once

#include <Audio.h>
#include <math.h>

inline float limit(float value, float low, float high) {
  return value > low ? (value < high ? value : high) : low;
}

inline float dbToGain(float levelDb) {
  return levelDb > -96.0f ? expf(levelDb * 0.115129255f) : 0.0f;
}

inline float quotient(float a, float b) {
  return b == 0.0f ? 0.0f : a / b;
}

inline float signedPower(float a, float b) {
  return a == 0.0f ? 0.0f : copysignf(powf(fabsf(a), b), a);
}

// A tone fades out as it nears half the sample rate.
inline float belowNyquist(float hz) {
  return limit((22000.0f - hz) * 0.0005f, 0.0f, 1.0f);
}

enum CurveShape { LINEAR_CURVE, EXPONENTIAL_CURVE, SQUARE_CURVE };

template <int count> float curve(const float (&points)[count][2], CurveShape shape, float x) {
  int at = 0;
  while (at + 1 < count && points[at + 1][0] <= x) {
    at++;
  }
  const float *from = points[at];
  if (at + 1 == count || x <= from[0]) {
    return from[1];
  }
  const float *to = from + 2;
  float t = (x - from[0]) / (to[0] - from[0]);
  if (shape == EXPONENTIAL_CURVE && from[1] * to[1] > 0.0f) {
    return from[1] * powf(to[1] / from[1], t);
  }
  return from[1] + (to[1] - from[1]) * (shape == SQUARE_CURVE ? t * t : t);
}

// Each of these takes the seconds since its last call first.
struct Smoother {
  float value;
  bool started;

  float next(float seconds, float input, float riseMs, float fallMs) {
    float remaining = started ? expf(-1000.0f * seconds / (input > value ? riseMs : fallMs)) : 0.0f;
    started = true;
    return value = input + (value - input) * remaining;
  }
};

struct Rate {
  Smoother rate;
  float last;

  float next(float seconds, float input, float smoothingMs) {
    float change = rate.started ? input - last : 0.0f;
    last = input;
    return rate.next(seconds, change / seconds, smoothingMs, smoothingMs);
  }
};

struct Threshold {
  bool on;

  // `excess` is how far the input is past the threshold.
  float next(float excess, float hysteresis) {
    return on = excess > (on ? -hysteresis : 0.0f);
  }
};

enum LfoWave { SINE_LFO, TRIANGLE_LFO, RISING_LFO, FALLING_LFO, PULSE_LFO };

struct Lfo {
  float turns;
  float run;
  bool high;

  // From -1 to 1.
  float next(float seconds, LfoWave wave, float hz, float widthPct, float nowRun) {
    turns = nowRun > 0.0f && run <= 0.0f ? 0.0f : fmodf(turns + hz * seconds, 1.0f);
    run = nowRun;
    high = 100.0f * turns < widthPct;
    return run > 0.0f ? shape(wave) : 0.0f;
  }

  float shape(LfoWave wave) const {
    switch (wave) {
    case TRIANGLE_LFO:
      return 1.0f - fabsf(4.0f * fmodf(turns + 0.25f, 1.0f) - 2.0f);
    case RISING_LFO:
      return 2.0f * turns - 1.0f;
    case FALLING_LFO:
      return 1.0f - 2.0f * turns;
    case PULSE_LFO:
      return high ? 1.0f : -1.0f;
    default:
      return sinf(6.28318531f * turns);
    }
  }

  float beat() const { return high ? run : 0.0f; }
};

// x - 4 x^3 / 27 for x from -3/2 to 3/2.
inline void setSoftClip(AudioEffectWaveshaper &shaper) {
  float table[129];
  for (int i = 0; i < 129; i++) {
    float x = 1.5f * (i / 64.0f - 1.0f);
    table[i] = x - 4.0f / 27.0f * x * x * x;
  }
  shaper.shape(table, 129);
}

enum Response { LOW_PASS, HIGH_PASS, BAND_PASS, NOTCH, PEAK, LOW_SHELF, HIGH_SHELF, ALL_PASS };

inline float prewarp(float hz) {
  return tanf(3.14159265f * limit(hz * (1.0f / AUDIO_SAMPLE_RATE_EXACT), 0.0f, 0.499f));
}

// The quality factor of a band that is so many hertz wide.
inline float bandQ(float hz, float bandwidthHz) {
  float g = prewarp(hz);
  return g / (prewarp(bandwidthHz) * (g * g + 1.0f));
}

// A low corner needs more digits than a float has. The library takes numbers within 2 of zero.
inline void setBiquad(AudioFilterBiquad &filter, double scale, double a0, const double (&terms)[5]) {
  int coefficients[5];
  double unit = (double)(1 << 30) / a0, most = (double)0x7fffffff;
  for (int i = 0; i < 5; i++) {
    double value = terms[i] * (i < 3 ? unit * scale : unit);
    coefficients[i] = (int)(value > most ? most : value < -most ? -most : value);
  }
  filter.setCoefficients(0, coefficients);
}

inline void setOnePole(AudioFilterBiquad &filter, Response response, float hz, float scale) {
  double g = prewarp(hz), b0 = response == LOW_PASS ? g : 1;
  setBiquad(filter, scale, 1 + g, {b0, response == LOW_PASS ? g : -1, 0, g - 1, 0});
}

// The bilinear transform of (high s^2 + band s + low) / (s^2 + k s + 1).
inline void setTwoPole(AudioFilterBiquad &filter, Response response, float hz, float q, float gainDb, float scale) {
  float a = gainDb == 0.0f ? 1.0f : dbToGain(0.5f * gainDb);
  double g = prewarp(hz), k = 1.0f / q, high = 1, band = 0, low = 1;
  switch (response) {
  case LOW_PASS:
    high = 0;
    break;
  case HIGH_PASS:
    low = 0;
    break;
  case BAND_PASS:
    high = low = 0;
    band = k;
    break;
  case NOTCH:
    break;
  case PEAK:
    band = k * a;
    k /= a;
    break;
  case LOW_SHELF:
    g /= sqrtf(a);
    band = k * a;
    low = a * a;
    break;
  case HIGH_SHELF:
    g *= sqrtf(a);
    band = k * a;
    high = a * a;
    break;
  case ALL_PASS:
    band = -k;
  }
  double g2 = g * g;
  setBiquad(filter, scale, 1 + k * g + g2,
            {high + band * g + low * g2, 2 * (low * g2 - high), high - band * g + low * g2, 2 * (g2 - 1), 1 - k * g + g2});
}

// An integrator that leaks below 20 Hz turns white noise brown.
inline void setBrown(AudioFilterBiquad &filter) {
  setBiquad(filter, 1, 1, {0.03268, 0, 0, -0.99715, 0});
}

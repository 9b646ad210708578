// A model of the Teensy Audio Library objects that exported sketches use, a sample at a time. It
// keeps what an export can get wrong: 16-bit links, each setter's range, update order and each
// wave's height.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <random>
#include <vector>

#define AUDIO_SAMPLE_RATE_EXACT 44100.0f
#define AudioMemory(blocks)

enum {
  WAVEFORM_SINE,
  WAVEFORM_TRIANGLE,
  WAVEFORM_BANDLIMIT_SAWTOOTH,
  WAVEFORM_BANDLIMIT_SQUARE,
  WAVEFORM_BANDLIMIT_PULSE
};
enum { A2, A3 };

int analogRead(int pin);
uint32_t micros();

struct AudioStream {
  static inline std::vector<AudioStream *> all;
  const AudioStream *sources[4] = {};
  double out = 0;

  AudioStream() {
    all.push_back(this);
  }
  double in(int input = 0) const {
    return sources[input] ? sources[input]->out : 0;
  }
  virtual double next() = 0;
  void update() {
    out = std::round(32768 * std::clamp(next(), -1.0, 1.0)) / 32768;
  }
};

struct AudioConnection {
  AudioConnection(AudioStream &from, int, AudioStream &to, int input) {
    to.sources[input] = &from;
  }
};

struct Source : AudioStream {
  double height = 0;
  void amplitude(float value) {
    height = std::clamp(value, 0.0f, 1.0f);
  }
};

struct AudioSynthWaveform : Source {
  double step = 0, turns = 0, centre = 0, width = 0.25;
  int wave = WAVEFORM_SINE;

  void begin(int type) {
    wave = type;
  }
  void frequency(float hz) {
    step = std::clamp(hz / AUDIO_SAMPLE_RATE_EXACT, 0.0f, 0.5f);
  }
  void offset(float value) {
    centre = value;
  }
  void pulseWidth(float value) {
    width = value;
  }
  double next() override {
    turns = std::fmod(turns + step, 1);
    const double shapes[] = {std::sin(2 * M_PI * turns),
                             1 - std::fabs(4 * std::fmod(turns + 0.25, 1) - 2), 1.5 * turns - 0.75,
                             turns < 0.5 ? 0.75 : -0.75, 0.703 * ((turns < width) - width - 0.25)};
    return height > 0 ? centre + height * shapes[wave] : 0;
  }
};

struct AudioSynthNoiseWhite : Source {
  std::mt19937 random{(unsigned)all.size()};
  double white() {
    return random() / 2147483648.0 - 1;
  }
  double next() override {
    return height * white();
  }
};

// Each row is drawn half as often as the one before.
struct AudioSynthNoisePink : AudioSynthNoiseWhite {
  double rows[12] = {};
  uint32_t count = 0;
  double next() override {
    rows[__builtin_ctz(++count | 1 << 11)] = white();
    return height * PINK_ROW * std::accumulate(rows, rows + 12, white());
  }
  static constexpr double PINK_ROW = 0.093;
};

struct AudioFilterBiquad : AudioStream {
  double c[5] = {}, x[2] = {}, y[2] = {};
  void setCoefficients(uint32_t, const int *given) {
    std::transform(given, given + 5, c, [](int value) { return value / 1073741824.0; });
  }
  double next() override {
    double sum = c[0] * in() + c[1] * x[0] + c[2] * x[1] - c[3] * y[0] - c[4] * y[1];
    x[1] = x[0], x[0] = in(), y[1] = y[0];
    return y[0] = std::clamp(sum, -1.0, 1.0);
  }
};

struct AudioMixer4 : AudioStream {
  double gains[4] = {1, 1, 1, 1};
  void gain(unsigned channel, float value) {
    gains[channel] = std::clamp(value, -32767.0f, 32767.0f);
  }
  double next() override {
    double sum = 0;
    for (int i = 0; i < 4; i++) {
      sum = std::clamp(sum + std::clamp(gains[i] * in(i), -1.0, 1.0), -1.0, 1.0);
    }
    return sum;
  }
};

struct AudioAmplifier : AudioMixer4 {
  void gain(float value) {
    AudioMixer4::gain(0, value);
  }
};

struct AudioEffectMultiply : AudioStream {
  double next() override {
    return in(0) * in(1);
  }
};

struct AudioEffectWaveshaper : AudioStream {
  std::vector<float> table;
  void shape(float *values, int length) {
    table.assign(values, values + length);
  }
  double next() override {
    double place = std::min(0.5 + 0.5 * in(), 0.99999) * (table.size() - 1);
    return std::lerp(table[(int)place], table[(int)place + 1], place - (int)place);
  }
};

inline const AudioStream *output;

struct AudioOutputI2S : AudioStream {
  AudioOutputI2S() {
    output = this;
  }
  double next() override {
    return 0;
  }
};

struct AudioControlSGTL5000 {
  void enable() {
  }
  void volume(float) {
  }
};

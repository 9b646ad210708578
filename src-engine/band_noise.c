#include "prelude.h"

#include "band_noise.h"
#include "random.h"
#include "slice.h"

#define PULSED_STAGES 4
#define HISTORY (2 * RS_HALF_BAND_REACH)

/* Band edges in cycles a sample, at the stage's own rate. The outer stages reach further. */
static const float TOP_EDGES[5] = {0.125f, 0.16f, 0.205f, 0.28f, 0.42f};
static const float OCTAVE_EDGES[5] = {0.125f, 0.14865f, 0.17678f, 0.21022f, 0.25f};
static const float BOTTOM_EDGES[5] = {0.06f, 0.125f, 0.162f, 0.204f, 0.25f};

/* Two resonators, tuned either side of the centre, come close to a Butterworth band-pass. */
static void tune(RsNoiseStage *stage, const float *edges) {
  for (int lane = 0; lane < 4; lane++) {
    float low = rs_prewarp(edges[lane] * RS_SAMPLE_RATE);
    float ratio = rs_prewarp(edges[lane + 1] * RS_SAMPLE_RATE) / low;
    float damping = 0.7071f * (ratio - 1.0f) * rs_pow(ratio, -0.5f);
    for (int section = 0; section < 2; section++) {
      float g = low * rs_pow(ratio, section ? 0.8536f : 0.1464f);
      float scale = 1.0f / (1.0f + damping * g + g * g);
      stage->sections[section].a1[lane] = 2.0f * (g * g - 1.0f) * scale;
      stage->sections[section].a2[lane] = 2.0f * (1.0f + g * g) * scale;
    }
  }
}

void rs_band_noise_init(RsBandNoise *noise, uint32_t seed) {
  noise->random = rs_lanes_seed(seed);
  for (int stage = 0; stage < RS_NOISE_STAGES; stage++) {
    bool is_bottom = stage == RS_NOISE_STAGES - 1;
    tune(&noise->stages[stage], stage == 0 ? TOP_EDGES : is_bottom ? BOTTOM_EDGES : OCTAVE_EDGES);
  }
}

typedef struct {
  RsSlice a1;
  RsSlice a2;
  RsSlice last;
  RsSlice before;
} Section;

typedef struct {
  Section first;
  Section second;
  RsUintSlice random;
  RsSlice gain;
  RsSlice gain_step;
} Bands;

RS_INLINE Section take_section(const RsResonators *all, int lane) {
  return (Section){RS_SLICE_AT(&all->a1, lane), RS_SLICE_AT(&all->a2, lane),
                   RS_SLICE_AT(&all->last, lane), RS_SLICE_AT(&all->before, lane)};
}

RS_INLINE void keep_section(RsResonators *all, int lane, Section section) {
  RS_SLICE_AT(&all->last, lane) = section.last;
  RS_SLICE_AT(&all->before, lane) = section.before;
}

/* The second direct form, with zeros at 0 Hz and Nyquist. `a2` is one more than usual, so that the
 * output comes first and the new state can take the oldest one's register. */
RS_INLINE RsSlice resonate(Section *section, RsSlice in) {
  RsSlice out = (in - section->a2 * section->before) - section->a1 * section->last;
  RsSlice next = out + section->before;
  section->before = section->last;
  section->last = next;
  return out;
}

/* The gains come after the filters, which so never decay into denormals. */
RS_INLINE RsSlice next_sample(Bands *bands) {
  bands->random = rs_slice_random(bands->random);
  RsSlice sound = resonate(&bands->second, resonate(&bands->first, rs_slice_signed(bands->random)));
  bands->gain += bands->gain_step;
  return bands->gain * sound;
}

/* Gives the stage's four bands side by side, for each sample. */
static void render_bands(RsBandNoise *noise, RsNoiseStage *stage, const float *gains, float *apart,
                         int count) {
  for (int lane = 0; lane < 4; lane += RS_SLICE) {
    RsSlice target = RS_SLICE_AT(gains, lane) * (1.0f / 2147483648.0f);
    RsSlice gain = noise->started ? RS_SLICE_AT(&stage->gains, lane) : target;
    Bands bands = {take_section(stage->sections, lane), take_section(stage->sections + 1, lane),
                   RS_UINT_SLICE_AT(&noise->random, lane), gain,
                   (target - gain) * (1.0f / (float)count)};
    float *sample = apart + lane;
    for (int pairs = count / 2; pairs > 0; pairs--, sample += 8) {
      RS_SLICE_AT(sample, 0) = next_sample(&bands);
      RS_SLICE_AT(sample, 4) = next_sample(&bands);
    }
    if (count % 2) {
      RS_SLICE_AT(sample, 0) = next_sample(&bands);
    }
    keep_section(stage->sections, lane, bands.first);
    keep_section(stage->sections + 1, lane, bands.second);
    RS_SLICE_AT(&stage->gains, lane) = target;
    RS_UINT_SLICE_AT(&noise->random, lane) = bands.random;
  }
}

RS_INLINE float pulse_at(const RsPulse *pulse, uint32_t phase) {
  const float *point = pulse->shape + (phase >> 25);
  float share = (float)(int32_t)(phase & 0x1ffffffu) * (1.0f / 33554432.0f);
  return pulse->offset + pulse->depth * (point[0] + share * (point[1] - point[0]));
}

/* Adds the bands to the stages below. A stage is heard late by the half-band filters after it, so
 * it reads the pulse that far ahead. */
static void mix_bands(const float *apart, const RsPulse *pulse, int stage, const float *below,
                      float *out) {
  uint32_t phase =
      pulse ? pulse->phase + pulse->step * RS_HALF_BAND_REACH * ((2u << stage) - 2u) : 0;
  float gain = pulse ? pulse_at(pulse, phase) : 1.0f;
  for (int i = 0; i < RS_BLOCK >> stage; i += 4) {
    float from = gain;
    if (pulse) {
      phase += pulse->step << (stage + 2);
      gain = pulse_at(pulse, phase);
    }
#pragma GCC unroll 4
    for (int lane = 0; lane < 4; lane += RS_SLICE) {
      const float *bands = apart + 4 * (i + lane);
      RsSlice sum = (rs_slice_column(bands) + rs_slice_column(bands + 2)) +
                    (rs_slice_column(bands + 1) + rs_slice_column(bands + 3));
      RsSlice gains = from + (RS_SLICE_INDEX + (float)lane) * (0.25f * (gain - from));
      RS_SLICE_AT(out, i + lane) = RS_SLICE_AT(below, i + lane) + gains * sum;
    }
  }
}

void rs_band_noise_render(RsBandNoise *noise, const float *gains, const RsPulse *pulse,
                          float *out) {
  float apart[4 * RS_BLOCK];
  float line[HISTORY + RS_BLOCK / 2];
  float *own = line + HISTORY;

  /* The lowest stages have fewer than the four samples that are mixed at a time. */
  rs_clear(apart, 16);
  rs_clear(out, 4);
  for (int index = RS_NOISE_STAGES - 1; index >= 0; index--, gains += 4) {
    RsNoiseStage *stage = &noise->stages[index];
    int count = RS_BLOCK >> index;
    render_bands(noise, stage, gains, apart, count);

    /* `out` holds the stages below, already at this one's rate. */
    mix_bands(apart, index < PULSED_STAGES ? pulse : NULL, index, out, index ? own : out);
    if (index) {
      __builtin_memcpy(line, stage->history, sizeof stage->history);
      rs_half_band(out, own - RS_HALF_BAND_REACH, count);
      __builtin_memcpy(stage->history, line + count, sizeof stage->history);
    }
  }
  noise->started = 1;
}

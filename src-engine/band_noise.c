#include "prelude.h"

#include "band_noise.h"
#include "maths.h"
#include "random.h"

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
      stage->sections[section].a2[lane] = (1.0f - damping * g + g * g) * scale;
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

static inline RsLanes resonate(RsResonators *section, RsLanes in) {
  RsLanes next = (in - section->a2 * section->before) - section->a1 * section->last;
  RsLanes out = next - section->before;
  section->before = section->last;
  section->last = next;
  return out;
}

/* The gains come after the filters, which so never decay into denormals. */
static void render_bands(RsBandNoise *noise, RsNoiseStage *stage, RsLanes target, float *out,
                         int count) {
  RsResonators first = stage->sections[0];
  RsResonators second = stage->sections[1];
  RsUintLanes random = noise->random;
  RsLanes gains = noise->started ? stage->gains : target;
  RsLanes step = (target - gains) * (1.0f / (float)count);
  for (int i = 0; i < count; i++, gains += step) {
    RsLanes bands = gains * resonate(&second, resonate(&first, rs_lanes_noise(&random)));
    out[i] = (bands[0] + bands[2]) + (bands[1] + bands[3]);
  }
  stage->sections[0] = first;
  stage->sections[1] = second;
  stage->gains = target;
  noise->random = random;
}

static inline float pulse_at(const RsPulse *pulse, uint32_t phase) {
  const float *point = pulse->shape + (phase >> 25);
  float share = (float)(int32_t)(phase & 0x1ffffffu) * (1.0f / 33554432.0f);
  return pulse->offset + pulse->depth * (point[0] + share * (point[1] - point[0]));
}

/* A stage is heard late by the half-band filters after it, so it reads the pulse that far ahead. */
static void apply_pulse(const RsPulse *pulse, int stage, float *samples) {
  uint32_t phase = pulse->phase + pulse->step * RS_HALF_BAND_REACH * ((2u << stage) - 2u);
  float from = pulse_at(pulse, phase);
  for (int i = 0; i < RS_BLOCK >> stage; i += 4) {
    phase += pulse->step << (stage + 2);
    float to = pulse_at(pulse, phase);
    rs_store(samples + i, rs_load(samples + i) * (from + RS_LANE_INDEX * (0.25f * (to - from))));
    from = to;
  }
}

void rs_band_noise_render(RsBandNoise *noise, const float *gains, const RsPulse *pulse,
                          float *out) {
  float line[HISTORY + RS_BLOCK] = {0};
  float *own = line + HISTORY;
  __builtin_memset(out, 0, 4 * sizeof(float));
  for (int index = RS_NOISE_STAGES - 1; index >= 0; index--, gains += 4) {
    RsNoiseStage *stage = &noise->stages[index];
    int count = RS_BLOCK >> index;
    render_bands(noise, stage, rs_load(gains), own, count);
    if (pulse && index < PULSED_STAGES) {
      apply_pulse(pulse, index, own);
    }

    /* `out` holds the stages below, already at this one's rate. */
    for (int i = 0; i < count; i += 4) {
      rs_store((index ? own : out) + i, rs_load(own + i) + rs_load(out + i));
    }
    if (index) {
      __builtin_memcpy(line, stage->history, sizeof stage->history);
      rs_half_band(out, own - RS_HALF_BAND_REACH, count);
      __builtin_memcpy(stage->history, line + count, sizeof stage->history);
    }
  }
  noise->started = 1;
}

#include "../node.h"

#include "../hermite.h"
#include "../random.h"

#define THREADS 8
#define SHORTEST_GRAIN 2048.0f
#define FEWEST_SAMPLES 4096u
#define PITCH_LIMIT_ST 48.0f

/* Room for the interpolator's reach, and for a pitch that rises while a grain plays. */
#define GUARD_SAMPLES 8u
#define PITCH_HEADROOM 1.03f

typedef struct {
  uint32_t index;
  uint32_t fraction; /* in 1/65536 sample */
  uint32_t age;
  uint32_t length;   /* a multiple of four, so that a grain ends between two sets of lanes */
  uint32_t taper;    /* samples in each of the window's two slopes */
  uint32_t top_step; /* the fastest it can read and still end inside the recording */
} Grain;

typedef struct {
  Grain grains[THREADS];
  uint32_t random;
  RsRamp gain;
} State;

static uint32_t prepare(const RsNode *node) {
  return node->sample_count >= FEWEST_SAMPLES ? sizeof(State) : RS_REFUSED;
}

static void init(RsNode *node, uint32_t seed) {
  State *state = node->state;
  state->random = seed;
}

static float pitch_ratio(const RsNode *node, const float *params) {
  float rise = params[GRANULAR_RISE];
  float base = params[GRANULAR_PITCH_ST] + params[GRANULAR_RANGE_ST] * rise;
  float shaped = base;
  for (uint32_t power = 0; power < node->options[GRANULAR_OPTION_SHAPE]; power++) {
    shaped *= rs_abs(base);
  }
  float semitones = shaped + params[GRANULAR_INTERVAL_ST] + params[GRANULAR_DETUNE_ST] * rise;
  return rs_exp2(rs_clamp(semitones, -PITCH_LIMIT_ST, PITCH_LIMIT_ST) * (1.0f / 12.0f));
}

static void start_grain(const RsNode *node, const float *params, float ratio, Grain *grain) {
  State *state = node->state;
  float longest = params[GRANULAR_LONGEST_MS];
  float mean_ms = longest - params[GRANULAR_SHORTEN] * (longest - params[GRANULAR_SHORTEST_MS]);
  float ms = mean_ms + params[GRANULAR_SPREAD_MS] * (2.0f * rs_random_unit(&state->random) - 1.0f);
  float length = rs_clamp(ms * (RS_SAMPLE_RATE / 1000.0f), SHORTEST_GRAIN, 1e6f);

  /* Staying inside the recording comes before the length asked for. */
  uint32_t usable = node->sample_count - GUARD_SAMPLES;
  float reach = ratio * PITCH_HEADROOM;
  grain->length = (uint32_t)rs_clamp((float)usable / reach, 4.0f, length) & ~3u;
  float slack = rs_clamp((float)usable - (float)grain->length * reach, 0.0f, 4e9f);
  grain->index = (uint32_t)(slack * rs_random_unit(&state->random));
  if (grain->index > usable) {
    grain->index = usable;
  }
  uint64_t top_step = ((uint64_t)(usable - grain->index) << 16) / grain->length;
  grain->top_step = top_step > UINT32_MAX ? UINT32_MAX : (uint32_t)top_step;
  grain->fraction = 0;
  grain->age = 0;
  grain->taper = (uint32_t)(0.5f * params[GRANULAR_WINDOW] * (float)grain->length);
}

/* Tukey: sin^2 over the distance to the nearer end, as a share of the taper. */
static inline RsLanes window_at(const Grain *grain, uint32_t age, float per_taper) {
  RsLanes since_start = RS_LANE_INDEX + ((float)age + 0.5f);
  RsLanes distance = rs_lanes_min(since_start, (float)grain->length - since_start);
  RsLanes t = rs_lanes_min(distance * per_taper, rs_splat(1.0f)) - 0.5f;

  /* sin^2(pi x / 2) = 1/2 + sin(pi (x - 1/2)) / 2, to within 1e-4 and exact at both ends. */
  RsLanes t2 = t * t;
  return 0.5f + t * (1.57031f + t2 * (-2.56800f + t2 * 1.14704f));
}

static void play(const int16_t *samples, Grain *grain, uint32_t step, float *out, uint32_t count) {
  const int16_t *from = samples + grain->index;
  RsUintLanes position = grain->fraction + (RsUintLanes){0, 1, 2, 3} * step;
  bool flat = grain->age >= grain->taper && grain->age + count + grain->taper <= grain->length;
  float per_taper = flat ? 0.0f : 1.0f / (float)grain->taper;
  for (uint32_t i = 0; i < count; i += 4, position += 4 * step) {
    RsLanes sound = rs_hermite(from, position);
    if (!flat) {
      sound *= window_at(grain, grain->age + i, per_taper);
    }
    rs_store(out + i, rs_load(out + i) + sound);
  }
  grain->index += position[0] >> 16;
  grain->fraction = position[0] & 0xffffu;
  grain->age += count;
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float *out = node->outputs[GRANULAR_OUT_OUT];
  float ratio = pitch_ratio(node, params);
  uint32_t step = (uint32_t)(ratio * 65536.0f + 0.5f);
  rs_block_clear(out);

  for (uint32_t thread = 0; thread < THREADS; thread++) {
    Grain *grain = &state->grains[thread];
    if (grain->length == 0) {
      /* Threads start out of step, part-way through a grain, so the level is right at once. */
      start_grain(node, params, ratio, grain);
      grain->age = (grain->length * thread / THREADS) & ~3u;
    }
    for (uint32_t done = 0; done < RS_BLOCK;) {
      if (grain->age >= grain->length) {
        start_grain(node, params, ratio, grain);
      }
      uint32_t left = grain->length - grain->age;
      uint32_t count = left < RS_BLOCK - done ? left : RS_BLOCK - done;
      play(node->samples, grain, step < grain->top_step ? step : grain->top_step, out + done,
           count);
      done += count;
    }
  }

  /* Unrelated grains add in power, and a Tukey window keeps 1 - 5a/8 of it: at 0 dB the voice
   * plays at the recording's level. */
  float power = THREADS * (1.0f - 0.625f * params[GRANULAR_WINDOW]);
  float gain = rs_db_to_gain(params[GRANULAR_LEVEL_DB]) * rs_pow(power, -0.5f) * RS_SAMPLE_SCALE;
  rs_block_scale(out, out, rs_ramp_to(&state->gain, gain));
}

const RsKernel rs_kernel_granular = {prepare, init, render};

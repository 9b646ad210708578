#include "../node.h"

#include "../control.h"
#include "../generated/sinc_table.h"
#include "../hermite.h"
#include "../phasor.h"

#define FEWEST_SAMPLES 256u
#define SHORTEST_LOOP 64u
#define SHORTEST_FADE 128.0f

/* Positions and steps are in 1/65536 sample. */
#define ONE_SAMPLE 65536

/* After a jump the old position plays on as the tail, and fades while the head comes in. */
typedef struct {
  int64_t head;
  int64_t tail;
  float fade; /* from 1, all tail, down to 0 */
  float fade_step;
  float velocity;
  RsRamp step;
  RsRamp gain;
  bool was_on;
} State;

typedef struct {
  int64_t start;
  int64_t end;
  int64_t overlap;
} Region;

static uint32_t prepare(const RsNode *node) {
  return node->sample_count >= FEWEST_SAMPLES ? sizeof(State) : RS_REFUSED;
}

static uint32_t sample_at_pct(const RsNode *node, float pct) {
  return (
      uint32_t)(((uint64_t)node->sample_count * (uint32_t)(pct * 167772.16f + 0.5f) + (1u << 23)) >>
                24);
}

static Region region_of(const RsNode *node, const float *params) {
  uint32_t start = sample_at_pct(node, params[SAMPLER_START_PCT]);
  uint32_t end = sample_at_pct(node, params[SAMPLER_END_PCT]);
  start = start < node->sample_count - SHORTEST_LOOP ? start : node->sample_count - SHORTEST_LOOP;
  end = end > start + SHORTEST_LOOP ? end : start + SHORTEST_LOOP;
  float wanted = params[SAMPLER_CROSSFADE_MS] * (RS_SAMPLE_RATE / 1000.0f);
  uint32_t overlap = (uint32_t)rs_clamp(wanted, 0.0f, 0.4f * (float)(end - start));
  return (Region){(int64_t)start * ONE_SAMPLE, (int64_t)end * ONE_SAMPLE,
                  (int64_t)overlap * ONE_SAMPLE};
}

/* Cubic interpolation in a recording whose end joins its start. */
static float read_cubic(const RsNode *node, int64_t position) {
  uint32_t count = node->sample_count;
  uint32_t index = (uint32_t)(position >> 16);
  float near[4];
  bool inside = index > 0 && index < count - 2;
  for (uint32_t i = 0; i < 4; i++) {
    near[i] = node->samples[inside ? index + i - 1 : (index + count + i - 1) % count];
  }
  float t = (float)((uint32_t)position & 0xffffu) * (1.0f / ONE_SAMPLE);
  float slope = 0.5f * (near[2] - near[0]);
  float cubic = 0.5f * (near[3] - near[0]) + 1.5f * (near[1] - near[2]);
  return near[1] + t * (slope + t * ((near[2] - near[1]) - slope - cubic + t * cubic));
}

static RsLanes four_samples(const RsNode *node, uint32_t index) {
  if (index + 4 <= node->sample_count) {
    return rs_load_samples(node->samples + index);
  }
  RsLanes near;
  for (uint32_t i = 0; i < 4; i++) {
    near[i] = node->samples[(index + i) % node->sample_count];
  }
  return near;
}

static RsLanes sinc_at(RsLanes place) {
  RsIntLanes at = __builtin_convertvector(rs_lanes_abs(place), RsIntLanes);
  RsLanes below = {RS_SINC[at[0]], RS_SINC[at[1]], RS_SINC[at[2]], RS_SINC[at[3]]};
  RsLanes above = {RS_SINC[at[0] + 1], RS_SINC[at[1] + 1], RS_SINC[at[2] + 1], RS_SINC[at[3] + 1]};
  return below + (above - below) * (rs_lanes_abs(place) - rs_to_float(at));
}

/* A windowed sinc, stretched by the step so that it removes what would land above Nyquist. It
 * reaches at most 96 samples to each side, which is less than any recording holds. */
static float read_filtered(const RsNode *node, int64_t position, int32_t step) {
  uint32_t count = node->sample_count;
  uint32_t reach = 2 * (((uint32_t)(RS_SINC_REACH * step) + 2 * ONE_SAMPLE - 1) >> 17);
  uint32_t index = ((uint32_t)(position >> 16) + count + 1 - reach) % count;
  float shrink = ONE_SAMPLE / (float)step;
  float stride = shrink * RS_SINC_RESOLUTION;
  float t = (float)((uint32_t)position & 0xffffu) * (1.0f / ONE_SAMPLE);
  RsLanes place = ((float)(reach - 1) + t - RS_LANE_INDEX) * stride;
  RsLanes sum = rs_splat(0.0f);
  for (uint32_t tap = 0; tap < 2 * reach; tap += 4) {
    sum += four_samples(node, index + tap) * sinc_at(place);
    place -= 4.0f * stride;
  }
  return (sum[0] + sum[1] + sum[2] + sum[3]) * shrink;
}

static float read_at(const RsNode *node, int64_t position, int32_t step) {
  return step > ONE_SAMPLE ? read_filtered(node, position, step) : read_cubic(node, position);
}

static void jump(State *state, int64_t to, float fade_samples) {
  state->tail = state->head;
  state->head = to;
  state->fade = fade_samples >= 1.0f ? 1.0f : 0.0f;
  state->fade_step = 1.0f / rs_clamp(fade_samples, 1.0f, 1e9f);
}

/* The head turns back one overlap before the end, so that the tail fades out by the end. */
static void keep_in_loop(State *state, Region region, int32_t step) {
  int64_t overshoot = state->head - (region.end - region.overlap);
  if (state->fade > 0.0f || (overshoot < 0 && state->head >= region.start)) {
    return;
  }
  float fade_samples = (float)(uint32_t)(region.overlap >> 16) * ONE_SAMPLE / (float)(step + 1);
  if (overshoot >= 0 && overshoot <= step) {
    jump(state, region.start + overshoot, fade_samples);
  } else {
    /* The loop has moved away from the head. */
    jump(state, region.start, rs_clamp(fade_samples, SHORTEST_FADE, 1e9f));
  }
}

static float next_sample(const RsNode *node, State *state, int32_t step) {
  float sound = read_at(node, state->head, step);
  state->head += step;
  if (state->fade > 0.0f) {
    uint32_t angle = (uint32_t)(state->fade * (float)RS_QUARTER_TURN);
    sound = sound * rs_sine(RS_QUARTER_TURN - angle) +
            read_at(node, state->tail, step) * rs_sine(angle);
    state->tail += step;
    state->fade -= state->fade_step;
  }
  return sound;
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float *out = node->outputs[SAMPLER_OUT_OUT];
  bool loops = node->options[SAMPLER_OPTION_MODE] == SAMPLER_MODE_LOOP;
  Region region = region_of(node, params);
  float ratio = params[SAMPLER_SPEED] * rs_exp2(params[SAMPLER_PITCH_ST] * (1.0f / 12.0f));
  RsSlope steps = rs_ramp_to(&state->step, rs_clamp(ratio, 1.0f / 64.0f, 16.0f) * ONE_SAMPLE);

  /* Played once, it stops in the block before the end, which is the one that fades out. */
  float trigger = params[SAMPLER_TRIGGER];
  if (rs_fires(&state->was_on, trigger)) {
    jump(state, region.start, state->gain.value > 0.0f ? SHORTEST_FADE : 0.0f);
    state->velocity = trigger;
  } else if (loops ? trigger <= 0.0f
                   : state->head + 2 * RS_BLOCK * (int32_t)steps.start > region.end) {
    state->velocity = 0.0f;
  }
  RsSlope gain = rs_ramp_to(&state->gain, rs_db_to_gain(params[SAMPLER_LEVEL_DB]) *
                                              state->velocity * RS_SAMPLE_SCALE);
  if (state->velocity == 0.0f && gain.start == 0.0f) {
    rs_block_clear(out);
    return;
  }

  for (int i = 0; i < RS_BLOCK; i++) {
    int32_t step = (int32_t)(rs_slope_at(steps, i) + 0.5f);
    if (loops) {
      keep_in_loop(state, region, step);
    }
    out[i] = next_sample(node, state, step);
  }
  rs_block_scale(out, out, gain);
}

const RsKernel rs_kernel_sampler = {prepare, NULL, render};

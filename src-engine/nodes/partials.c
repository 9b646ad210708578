#include "../node.h"

#include "../band_noise.h"
#include "../model_table.h"
#include "../random.h"
#include "../sine_bank.h"

/* The table holds three values for each noise band, then three lanes for each four partials. */
enum { BAND_HZ, BAND_DENSITY, BAND_SCALE, BAND_FLOATS };
enum { GROUP_HZ = 0, GROUP_AMPLITUDE = 4, GROUP_WAVER = 8, GROUP_FLOATS = 12 };

#define NOISE_FLOATS (RS_NOISE_BANDS * BAND_FLOATS)
#define MOST_GROUPS 32
#define MOST_GAIN 16.0f

/* A sine's frequency steps once a block, so a jump in pitch is spread over several. */
#define PITCH_SHARE 0.3f

#define FADE_START_HZ 20000.0f
#define FADE_END_HZ 21500.0f

/* Two one-pole filters near 4 Hz, and the gain that brings uniform noise back to an RMS of 1. */
#define WAVER_SHARE 0.07f
#define WAVER_GAIN 12.85f

typedef struct {
  RsUintLanes phase;
  RsLanes amplitude;
  RsLanes drift;
  RsLanes waver;
} Group;

typedef struct {
  RsBandNoise noise;
  RsUintLanes random;
  RsRamp noise_gain;
  float pitch;
  uint32_t started;
  Group groups[];
} State;

static uint32_t count_groups(const RsNode *node) {
  return (node->table_length - NOISE_FLOATS) / GROUP_FLOATS;
}

static uint32_t prepare(const RsNode *node) {
  if (node->table_length < NOISE_FLOATS || count_groups(node) > MOST_GROUPS) {
    return RS_REFUSED;
  }
  return sizeof(State) + count_groups(node) * sizeof(Group);
}

static void init(RsNode *node, uint32_t seed) {
  State *state = node->state;
  rs_band_noise_init(&state->noise, seed);
  state->random = rs_lanes_seed(~seed);
  for (uint32_t group = 0; group < count_groups(node); group++) {
    rs_lanes_noise(&state->random);
    state->groups[group].phase = state->random;
  }
}

/* NaN comes out as zero. */
static inline RsLanes within(RsLanes value, float most) {
  return rs_lanes_min(rs_lanes_max(value, rs_splat(0.0f)), rs_splat(most));
}

/* Each band takes the level that the shape has at its own frequency divided by the shift. */
static void render_noise(State *state, const float *bands, float shift, float *out) {
  float gains[RS_NOISE_BANDS];
  for (int band = 0; band < RS_NOISE_BANDS; band++) {
    const float *own = bands + band * BAND_FLOATS;
    RsBetween at = rs_between(bands + BAND_HZ, BAND_FLOATS, RS_NOISE_BANDS, own[BAND_HZ] / shift);
    float low = bands[at.low * BAND_FLOATS + BAND_DENSITY];
    float high = bands[at.high * BAND_FLOATS + BAND_DENSITY];
    gains[band] = rs_clamp((low + (high - low) * at.share) * own[BAND_SCALE], 0.0f, MOST_GAIN);
  }
  rs_band_noise_render(&state->noise, gains, NULL, out);
}

static RsSines advance(State *state, Group *group, const float *table, float gain) {
  group->drift += WAVER_SHARE * (rs_lanes_noise(&state->random) - group->drift);
  group->waver += WAVER_SHARE * (group->drift - group->waver);
  RsLanes detuning = WAVER_GAIN * group->waver * rs_load(table + GROUP_WAVER);
  RsLanes hz = within(state->pitch * (rs_load(table + GROUP_HZ) + detuning), FADE_END_HZ);
  RsLanes fade = within((FADE_END_HZ - hz) * (1.0f / (FADE_END_HZ - FADE_START_HZ)), 1.0f);
  RsLanes target = gain * fade * within(rs_load(table + GROUP_AMPLITUDE), MOST_GAIN);
  RsLanes from = state->started ? group->amplitude : target;
  RsUintLanes step =
      (RsUintLanes) __builtin_convertvector(hz * (4294967296.0f / RS_SAMPLE_RATE), RsIntLanes);
  RsSines sines = {group->phase, step, from, target - from};
  group->phase += step * RS_BLOCK;
  group->amplitude = target;
  return sines;
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float *out = node->outputs[PARTIALS_OUT_OUT];
  float pitch = params[PARTIALS_PITCH];
  state->pitch = state->started ? state->pitch + PITCH_SHARE * (pitch - state->pitch) : pitch;
  float gain = rs_db_to_gain(params[PARTIALS_LEVEL_DB]);

  float shift = rs_pow(state->pitch, 0.01f * params[PARTIALS_NOISE_FOLLOW_PCT]);
  render_noise(state, node->table, shift, out);
  float noise_gain = gain * rs_db_to_gain(params[PARTIALS_NOISE_DB]);
  rs_block_scale(out, out, rs_ramp_to(&state->noise_gain, noise_gain));

  RsSines sines[MOST_GROUPS];
  uint32_t count = count_groups(node);
  gain *= rs_db_to_gain(params[PARTIALS_PARTIALS_DB]);
  for (uint32_t group = 0; group < count; group++) {
    const float *table = node->table + NOISE_FLOATS + group * GROUP_FLOATS;
    sines[group] = advance(state, &state->groups[group], table, gain);
  }
  rs_sine_bank_add(sines, count, out);
  state->started = 1;
}

const RsKernel rs_kernel_partials = {prepare, init, render};

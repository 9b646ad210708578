#include "../node.h"

#include "../hermite.h"
#include "../model_table.h"
#include "../random.h"

/* The table holds a header, the off-load and then the on-load runs, and the grains. A run is a
 * stretch of RPM without a gap. One voice plays within a run, and two blend across a gap. */
enum { CYCLES_PER_TURN, OFF_RUNS, ON_RUNS, GRAIN_COUNT, HEADER };
enum { RUN_LOW_RPM, RUN_HIGH_RPM, RUN_FIRST, RUN_COUNT, RUN_SIZE };
enum { RPM, START, CYCLES, TAIL, GAIN, PERIOD, GRAIN_SIZE };

#define MOST_GRAINS 8192u
#define LONGEST_GRAIN 32000.0f
#define GUARD_SAMPLES 4u
#define REMEMBERED 8u

/* Grains this close to the wanted RPM are all as good as each other. */
#define SAME_RPM 0.015f

/* A quarter of a second. An RPM that moves 4 % a second is this far ahead of its lagging copy. */
#define LAG_PER_BLOCK 0.0116f
#define MOVING 0.01f

typedef struct {
  uint32_t grain;
  int32_t cycles; /* whole cycles since its start; -1 in the block in which it starts */
  float fade_in;  /* in cycles; zero while nothing plays */
} Head;

typedef struct {
  Head playing;
  Head leaving;
  uint16_t recent[REMEMBERED]; /* grain numbers plus one, newest first */
  RsRamp gain;
} Voice;

typedef struct {
  Voice voices[2][2]; /* by load, and by whether the run's number is odd */
  uint32_t phase;
  uint32_t random;
  float rpm;
  float lagging_rpm;
  uint32_t started;
} State;

static const float *grains_of(const float *table) {
  return table + HEADER + RUN_SIZE * ((uint32_t)table[OFF_RUNS] + (uint32_t)table[ON_RUNS]);
}

static bool is_index(float value) {
  return value == 0.0f || rs_table_count(value, MOST_GRAINS);
}

static uint32_t prepare(const RsNode *node) {
  const float *table = node->table;
  if (node->table_length < HEADER || !is_index(table[OFF_RUNS]) || !is_index(table[ON_RUNS])) {
    return RS_REFUSED;
  }
  uint32_t runs = (uint32_t)table[OFF_RUNS] + (uint32_t)table[ON_RUNS];
  uint32_t grains = rs_table_count(table[GRAIN_COUNT], MOST_GRAINS);
  if (!runs || node->table_length != HEADER + RUN_SIZE * runs + GRAIN_SIZE * grains) {
    return RS_REFUSED;
  }
  for (const float *run = table + HEADER; run < grains_of(table); run += RUN_SIZE) {
    uint32_t count = rs_table_count(run[RUN_COUNT], MOST_GRAINS);
    if (!count || !is_index(run[RUN_FIRST]) || (uint32_t)run[RUN_FIRST] + count > grains) {
      return RS_REFUSED;
    }
  }
  return sizeof(State);
}

static void init(RsNode *node, uint32_t seed) {
  State *state = node->state;
  state->random = seed;
}

/* State may come from a patch with more grains. */
static const float *grain_at(const RsNode *node, uint32_t index) {
  return grains_of(node->table) + GRAIN_SIZE * (index % (uint32_t)node->table[GRAIN_COUNT]);
}

static int32_t cycles_of(const float *grain) {
  return (int32_t)rs_clamp(grain[CYCLES], 1.0f, 1000.0f);
}

static bool was_just_played(const Voice *voice, uint32_t grain, uint32_t depth) {
  for (uint32_t i = 0; i < depth && i < REMEMBERED; i++) {
    if (voice->recent[i] == grain + 1) {
      return true;
    }
  }
  return false;
}

/* At random among the nearest grains, leaving out the half of them that played last. */
static uint32_t pick(const RsNode *node, Voice *voice, const float *run, const float *params) {
  State *state = node->state;
  uint32_t first = (uint32_t)run[RUN_FIRST];
  uint32_t count = (uint32_t)run[RUN_COUNT];
  const float *keys = grain_at(node, first) + RPM;
  float rpm = rs_clamp(params[ENGINE_GRAINS_RPM], run[RUN_LOW_RPM], run[RUN_HIGH_RPM]);
  uint32_t low = rs_between(keys, GRAIN_SIZE, count, rpm * (1.0f - SAME_RPM)).low;
  uint32_t high = rs_between(keys, GRAIN_SIZE, count, rpm * (1.0f + SAME_RPM)).high;

  /* A moving engine meets new grains anyway, so it keeps closer to its RPM. */
  float motion = rs_abs(state->rpm - state->lagging_rpm) / (MOVING * state->rpm + 1.0f);
  float share = 1.0f - 0.4f * rs_clamp(motion, 0.0f, 1.0f);
  uint32_t pool = (uint32_t)(params[ENGINE_GRAINS_VARIETY] * share + 0.5f);
  pool = high > low + pool ? high - low : pool;
  pool = pool < count ? pool : count;
  uint32_t middle = (low + high + 1) / 2;
  uint32_t start = middle > pool / 2 ? middle - pool / 2 : 0;
  start = first + (start + pool > count ? count - pool : start);

  uint32_t choice = rs_random_bits(&state->random) % pool;
  for (int tries = 0; tries < 8 && was_just_played(voice, start + choice, pool / 2); tries++) {
    choice = rs_random_bits(&state->random) % pool;
  }
  for (uint32_t i = 0; i < REMEMBERED && was_just_played(voice, start + choice, pool / 2); i++) {
    choice = (choice + 1) % pool;
  }
  for (uint32_t i = REMEMBERED - 1; i > 0; i--) {
    voice->recent[i] = voice->recent[i - 1];
  }
  voice->recent[0] = (uint16_t)(start + choice + 1);
  return start + choice;
}

/* A smooth step, raised a little in the middle: two grains share their orders but not their noise.
 */
static inline RsLanes fade(RsLanes position) {
  RsLanes t = rs_lanes_min(rs_lanes_max(position, rs_splat(0.0f)), rs_splat(1.0f));
  RsLanes step = t * t * (3.0f - 2.0f * t);
  return step * (1.3f - 0.3f * step);
}

/* The crank, not a clock, says where to read: whatever the grain, the pitch is the wanted one. */
static void play(const RsNode *node, const Head *head, float phase, float step, float *out) {
  const float *grain = grain_at(node, head->grain);
  float end = (float)cycles_of(grain) + grain[TAIL];
  float length = end * grain[PERIOD];
  float age = (float)head->cycles + phase;
  bool is_sound = length > 0.0f && length <= LONGEST_GRAIN &&
                  (uint32_t)length + GUARD_SAMPLES <= node->sample_count;
  if (!is_sound || !(head->fade_in > 0.0f && age < end)) {
    return;
  }
  uint32_t start = (uint32_t)rs_clamp(grain[START], 0.0f, 16777216.0f);
  const int16_t *samples =
      node->samples + start % (node->sample_count - (uint32_t)length - GUARD_SAMPLES + 1);
  float gain = grain[GAIN] * RS_SAMPLE_SCALE;
  float per_fade_in = 1.0f / head->fade_in;
  float per_tail = 1.0f / grain[TAIL];
  bool is_flat = age >= head->fade_in && age + step * RS_BLOCK <= end - grain[TAIL];
  for (int i = 0; i < RS_BLOCK; i += 4) {
    RsLanes ages = age + (RS_LANE_INDEX + (float)i) * step;
    RsLanes at = rs_lanes_min(rs_lanes_max(ages * grain[PERIOD], rs_splat(0.0f)), rs_splat(length));
    RsUintLanes position = (RsUintLanes) __builtin_convertvector(at * 65536.0f, RsIntLanes);
    RsLanes sound = gain * rs_hermite(samples, position);
    if (!is_flat) {
      sound *= fade(ages * per_fade_in) * fade((end - ages) * per_tail);
    }
    rs_store(out + i, rs_load(out + i) + sound);
  }
}

static void render_voice(const RsNode *node, Voice *voice, const float *run, float gain,
                         const float *params, uint32_t step) {
  State *state = node->state;
  RsSlope level = rs_ramp_to(&voice->gain, gain);
  if (level.start == 0.0f && gain == 0.0f) {
    voice->playing.fade_in = voice->leaving.fade_in = 0.0f;
    return;
  }
  int32_t turned = (int32_t)((state->phase + (uint64_t)step * RS_BLOCK) >> 32);
  const float *grain = grain_at(node, voice->playing.grain);
  if (voice->playing.fade_in == 0.0f) {
    /* A voice that wakes joins in mid-cycle, under its level's ramp. */
    voice->playing = (Head){pick(node, voice, run, params), 0, 1e-6f};
    grain = grain_at(node, voice->playing.grain);
  }
  if (voice->playing.cycles + turned >= cycles_of(grain)) {
    voice->leaving = voice->playing;
    int32_t cycles = voice->playing.cycles - cycles_of(grain);
    voice->playing = (Head){pick(node, voice, run, params), cycles < 0 ? cycles : 0,
                            rs_clamp(grain[TAIL], 1e-6f, 1000.0f)};
  }

  float sound[RS_BLOCK] = {0};
  float phase = (float)state->phase * RS_TURNS_PER_PHASE;
  play(node, &voice->leaving, phase, (float)step * RS_TURNS_PER_PHASE, sound);
  play(node, &voice->playing, phase, (float)step * RS_TURNS_PER_PHASE, sound);
  rs_block_add(node->outputs[ENGINE_GRAINS_OUT_OUT], sound, level);
  voice->playing.cycles += turned;
  voice->leaving.cycles += voice->leaving.cycles < 10000 ? turned : 0;
}

/* Between equal amplitude, which suits the orders, and equal power, which suits the noise. */
static float blend(float share) {
  return share < 1.0f ? rs_pow(share, 0.7f) : 1.0f;
}

static void render_load(const RsNode *node, int load, float gain, const float *params,
                        uint32_t step) {
  State *state = node->state;
  uint32_t count = (uint32_t)node->table[OFF_RUNS + load];
  if (!count) {
    return;
  }
  const float *runs =
      node->table + HEADER + (load ? RUN_SIZE * (uint32_t)node->table[OFF_RUNS] : 0);
  float rpm = params[ENGINE_GRAINS_RPM];
  RsBetween at = rs_between(runs + RUN_LOW_RPM, RUN_SIZE, count, rpm);
  const float *below = runs + RUN_SIZE * at.low;
  const float *above = runs + RUN_SIZE * at.high;
  float gap = above[RUN_LOW_RPM] - below[RUN_HIGH_RPM];
  float share = gap > 0.0f ? rs_clamp((rpm - below[RUN_HIGH_RPM]) / gap, 0.0f, 1.0f) : 0.0f;
  gain *= rs_gain_beyond(rpm, runs[RUN_LOW_RPM], runs[RUN_SIZE * (count - 1) + RUN_HIGH_RPM]);
  render_voice(node, &state->voices[load][at.low & 1], below, gain * blend(1.0f - share), params,
               step);
  render_voice(node, &state->voices[load][~at.low & 1], above, gain * blend(share), params, step);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  const float *table = node->table;
  float rpm = params[ENGINE_GRAINS_RPM];
  float mean_rpm = state->started ? 0.5f * (state->rpm + rpm) : rpm;
  uint32_t step = rs_phase_step(mean_rpm * (1.0f / 60.0f) * table[CYCLES_PER_TURN]);
  float load = params[ENGINE_GRAINS_LOAD_PCT] * (1.0f - params[ENGINE_GRAINS_OVERRUN]);
  float gain =
      rs_gain_at_load(params[ENGINE_GRAINS_LEVEL_DB], params[ENGINE_GRAINS_OFF_LOAD_DB], load);
  float on = table[OFF_RUNS] == 0.0f ? 1.0f : table[ON_RUNS] == 0.0f ? 0.0f : load / 100.0f;

  rs_block_clear(node->outputs[ENGINE_GRAINS_OUT_OUT]);
  render_load(node, 0, gain * blend(1.0f - on), params, step);
  render_load(node, 1, gain * blend(on), params, step);
  state->phase += step * RS_BLOCK;
  float lagging = state->started ? state->lagging_rpm : rpm;
  state->lagging_rpm = rs_flush(lagging + LAG_PER_BLOCK * (rpm - lagging));
  state->rpm = rpm;
  state->started = 1;
}

const RsKernel rs_kernel_engine_grains = {prepare, init, render};

#include "../node.h"

#include "../phasor.h"

/* The table holds log2 of a cycle's length, then that many copies of the cycle. The first is
 * whole, and each keeps half the harmonics of the one before. */
#define FEWEST_BITS 4.0f
#define MOST_BITS 10.0f

/* A harmonic up to 24 kHz folds back to above 20 kHz. */
#define TOP_HARMONIC_HZ 24000.0f

typedef struct {
  RsPhasor phasor;
  RsRamp gain;
  uint32_t copy;
} State;

static uint32_t bits_of(const RsNode *node) {
  return (uint32_t)rs_clamp(node->table[0], FEWEST_BITS, MOST_BITS);
}

static uint32_t prepare(const RsNode *node) {
  bool valid = node->table_length > 0 && node->table_length == 1 + (bits_of(node) << bits_of(node));
  return valid ? sizeof(State) : RS_REFUSED;
}

static uint32_t copy_for(float hz, uint32_t bits) {
  uint32_t copy = 0;
  while (copy + 1 < bits && hz * (float)(1u << (bits - 1 - copy)) > TOP_HARMONIC_HZ) {
    copy++;
  }
  return copy;
}

static RsLanes gather(const float *cycle, RsUintLanes index) {
  return (RsLanes){cycle[index[0]], cycle[index[1]], cycle[index[2]], cycle[index[3]]};
}

static void play(const RsNode *node, uint32_t copy, RsSweep sweep, float *out) {
  uint32_t bits = bits_of(node);
  const float *cycle = node->table + 1 + (copy << bits);
  bool interpolates = node->options[WAVETABLE_OPTION_LOOKUP] == WAVETABLE_LOOKUP_INTERPOLATING;
  for (int i = 0; i < RS_BLOCK; i += 4) {
    RsUintLanes phase = rs_sweep_next(&sweep);
    RsUintLanes index = phase >> (32 - bits);
    RsLanes sound = gather(cycle, index);
    if (interpolates) {
      RsLanes share = rs_to_float((RsIntLanes)(phase << bits >> 1)) * (2.0f * RS_TURNS_PER_PHASE);
      sound += (gather(cycle, (index + 1) & ((1u << bits) - 1)) - sound) * share;
    }
    rs_store(out + i, sound);
  }
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float *out = node->outputs[WAVETABLE_OUT_OUT];
  float hz = params[WAVETABLE_FREQUENCY_HZ];
  uint32_t copy = copy_for(hz, bits_of(node));
  bool changes_copy = state->phasor.started && copy != state->copy && state->copy < bits_of(node);
  RsSweep sweep = rs_phasor_sweep(&state->phasor, hz);

  play(node, copy, sweep, out);
  if (changes_copy) {
    float leaving[RS_BLOCK];
    play(node, state->copy, sweep, leaving);
    rs_block_scale(out, out, (RsSlope){0.0f, 1.0f / RS_BLOCK});
    rs_block_add(out, leaving, (RsSlope){1.0f, -1.0f / RS_BLOCK});
  }
  state->copy = copy;
  float gain = rs_db_to_gain(params[WAVETABLE_LEVEL_DB]) * params[WAVETABLE_AMOUNT];
  rs_block_scale(out, out, rs_ramp_to(&state->gain, gain));
}

const RsKernel rs_kernel_wavetable = {prepare, NULL, render};

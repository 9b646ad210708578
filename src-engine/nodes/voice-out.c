/* A voice starts on a block's first sample. This delays it to the sample that its note was due on,
 * fades it in and out, and adds it to the voices before it. */
#include "../node.h"

/* 0.7 ms: quicker than any attack that is heard as one, but no step. */
#define FADE_IN_SAMPLES 32

typedef struct {
  float overhang[RS_BLOCK];
  uint32_t overhang_length;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

/* Multiplies by a smooth step, whose position runs from `from` to `to` within 0 to 1. */
static void fade(float *samples, int length, float from, float to) {
  float step = (to - from) / (float)length;
  for (int i = 0; i < length; i += 4) {
    RsLanes x = from + (RS_LANE_INDEX + (float)i) * step;
    rs_store(samples + i, rs_load(samples + i) * (x * x * (3.0f - 2.0f * x)));
  }
}

/* The mean size of a quarter of the samples is enough to tell a sounding voice from a dead one. */
static float rough_level(const float *samples) {
  RsLanes sum = rs_splat(0.0f);
  for (int i = 0; i < RS_BLOCK; i += 16) {
    sum += rs_lanes_abs(rs_load(samples + i));
  }
  return ((sum[0] + sum[1]) + (sum[2] + sum[3])) * (4.0f / RS_BLOCK);
}

static void add(float *to, const float *from, uint32_t length) {
  uint32_t i = 0;
  for (; i + 4 <= length; i += 4) {
    rs_store(to + i, rs_load(to + i) + rs_load(from + i));
  }
  for (; i < length; i++) {
    to[i] += from[i];
  }
}

static void render(RsNode *node, const float *params) {
  (void)params;
  State *state = node->state;
  RsVoice *voice = node->voice;
  float *out = node->outputs[VOICE_OUT_OUT_OUT];
  __builtin_memmove(out, node->inputs[VOICE_OUT_IN_OTHERS], RS_BLOCK * sizeof(float));
  add(out, state->overhang, state->overhang_length);
  state->overhang_length = 0;
  if (!voice || voice->stage == RS_ASLEEP) {
    return;
  }

  float own[RS_BLOCK];
  __builtin_memcpy(own, node->inputs[VOICE_OUT_IN_IN], sizeof own);
  voice->level += rough_level(own);
  if (voice->stage == RS_WAKING) {
    fade(own, FADE_IN_SAMPLES, 0.0f, 1.0f);
  } else if (voice->fade_blocks) {
    float left = 1.0f - (float)voice->fade_blocks / RS_NOTE_LEAD_BLOCKS;
    fade(own, RS_BLOCK, left + 1.0f / RS_NOTE_LEAD_BLOCKS, left);
  }
  uint32_t delay = (uint32_t)voice->note.delay;
  add(out + delay, own, RS_BLOCK - delay);
  __builtin_memcpy(state->overhang, own + RS_BLOCK - delay, delay * sizeof(float));
  state->overhang_length = delay;
}

const RsKernel rs_kernel_voice_out = {prepare, NULL, render};

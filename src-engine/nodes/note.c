#include "../node.h"

#define MIDDLE_C 60

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return 0;
}

static void render(RsNode *node, const float *params) {
  const RsVoice *voice = node->voice;
  bool has_played = voice && voice->note.amount > 0.0f;
  float velocity = has_played ? voice->note.amount : 0.0f;
  float key = has_played ? (float)voice->note.key + voice->bend : MIDDLE_C;
  key += params[NOTE_TRANSPOSE_SEMITONES];
  *node->outputs[NOTE_OUT_GATE] = voice && rs_voice_is_held(voice) ? velocity * velocity : 0.0f;
  *node->outputs[NOTE_OUT_FREQUENCY] = 440.0f * rs_exp2((key - 69.0f) * (1.0f / 12.0f));
  *node->outputs[NOTE_OUT_KEY] = key;
  *node->outputs[NOTE_OUT_VELOCITY] = velocity;
}

const RsKernel rs_kernel_note = {prepare, NULL, render};

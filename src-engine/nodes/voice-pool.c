#include "../node.h"

#include "../model_table.h"

/* The table holds the count of voices, then the keys that they answer. Without any they answer all.
 */
enum { VOICE_COUNT, FIRST_KEY };

/* A released voice sleeps once it has stayed 80 dB down for 0.1 s. */
#define QUIET_LEVEL 1e-4f
#define QUIET_BLOCKS 35

static uint32_t count_voices(const RsNode *node) {
  return node->table_length ? rs_table_count(node->table[VOICE_COUNT], RS_MOST_VOICES) : 0;
}

static uint32_t prepare(const RsNode *node) {
  uint32_t count = count_voices(node);
  return count && node->table_length <= FIRST_KEY + 128 ? count * sizeof(RsVoice) : RS_REFUSED;
}

static bool answers(const RsNode *node, uint32_t key) {
  bool found = node->table_length == FIRST_KEY;
  for (uint32_t i = FIRST_KEY; i < node->table_length; i++) {
    found |= node->table[i] == (float)key;
  }
  return found;
}

/* Higher is missed less: a sleeping voice, then the quietest released one, then the oldest held. */
static float spareness(const RsVoice *voice) {
  if (voice->has_next) {
    return -1.0f;
  }
  if (voice->stage == RS_ASLEEP) {
    return 3.0f;
  }
  return rs_voice_is_held(voice) ? 1.0f - 1.0f / (float)(voice->age_blocks + 1)
                                 : 2.0f - rs_clamp(voice->level, 0.0f, 0.99f);
}

static void assign(RsVoice *voices, uint32_t count, const RsEvent *note) {
  RsVoice *chosen = voices;
  float best = spareness(chosen);
  for (RsVoice *voice = voices + 1; voice < voices + count; voice++) {
    float own = spareness(voice);
    if (own > best) {
      chosen = voice;
      best = own;
    }
  }
  chosen->next = *note;
  chosen->has_next = true;
}

static void release(RsEvent *note, const RsEvent *event) {
  if (note->source == event->source && note->key == event->key) {
    note->length = 0;
  }
}

static void obey(RsVoice *voice, const RsEvent *event) {
  if (event->kind == RS_BEND) {
    voice->bend = rs_clamp(event->amount, -128.0f, 128.0f);
  } else if (event->kind == RS_NOTE_OFF) {
    release(&voice->note, event);
    release(&voice->next, event);
  } else if (event->kind == RS_SILENCE) {
    voice->has_next &= voice->next.source != event->source;
    if (voice->note.source == event->source) {
      voice->note.kind = RS_SILENCE;
    }
  }
}

/* Accounts for the block that has just been played. */
static void age(RsVoice *voice) {
  bool is_quiet = !rs_voice_is_held(voice) && voice->level < QUIET_LEVEL;
  voice->quiet_blocks = is_quiet ? voice->quiet_blocks + 1 : 0;
  voice->note.length = voice->note.length > RS_BLOCK ? voice->note.length - RS_BLOCK : 0;
  voice->age_blocks++;
  bool ends = voice->quiet_blocks >= QUIET_BLOCKS || voice->fade_blocks >= RS_NOTE_LEAD_BLOCKS;
  voice->stage = ends ? RS_ASLEEP : RS_AWAKE;
}

static void prepare_block(RsVoice *voice) {
  voice->level = 0.0f;
  if (voice->stage != RS_ASLEEP) {
    voice->fade_blocks += voice->has_next || voice->fade_blocks || voice->note.kind == RS_SILENCE;
  } else if (voice->has_next && voice->next.delay < RS_BLOCK) {
    RsEvent note = voice->next;
    note.delay = note.delay > 0 ? note.delay : 0;
    note.length = note.length > 0 ? note.length : 1;
    note.amount = rs_clamp(note.amount, 1e-3f, 1.0f);
    *voice = (RsVoice){.note = note, .stage = RS_WAKING, .bend = voice->bend};
  }
  if (voice->has_next) {
    voice->next.delay = voice->next.delay > RS_BLOCK ? voice->next.delay - RS_BLOCK : 0;
  }
}

static void render(RsNode *node, const float *params) {
  RsVoice *voices = node->state;
  uint32_t count = count_voices(node);
  for (RsVoice *voice = voices; voice < voices + count; voice++) {
    if (voice->stage != RS_ASLEEP) {
      age(voice);
    }
  }

  const RsEventQueue *queue = &node->shared->queue;
  for (const RsEvent *event = queue->events; event < queue->events + queue->count; event++) {
    if (event->wire != RS_HOST && event->wire != (uint32_t)params[VOICE_POOL_NOTES]) {
      continue;
    }
    if (event->kind == RS_NOTE_ON && answers(node, event->key)) {
      assign(voices, count, event);
    }
    for (RsVoice *voice = voices; voice < voices + count; voice++) {
      obey(voice, event);
    }
  }

  for (RsVoice *voice = voices; voice < voices + count; voice++) {
    prepare_block(voice);
  }
}

const RsKernel rs_kernel_voice_pool = {prepare, NULL, render};

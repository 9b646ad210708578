/* Notes: the events that start and end them, and the voices that play them. */
#ifndef RS_NOTES_H
#define RS_NOTES_H

#include "maths.h"

/* Events come this many blocks before they are due, which is the time that a stolen voice fades in.
 * One that comes later is played late only if it has to steal. */
#define RS_NOTE_LEAD_BLOCKS 2

#define RS_MOST_EVENTS 48
#define RS_MOST_VOICES 64

/* The source of events from the host. A sequence's source is the slot of its first output. */
#define RS_HOST 0u

/* As in src-core/engine/note-events.ts. */
typedef enum {
  RS_NOTE_ON,
  RS_NOTE_OFF,
  RS_BEND,    /* by `amount` semitones */
  RS_SILENCE, /* fades out every note of its source */
  RS_REPLAY,  /* plays the sequence that is its source; from the host, rearms them all */
} RsEventKind;

typedef struct {
  uint32_t kind;
  uint32_t source;
  uint32_t key;
  float amount;   /* a note's velocity, from 0 to 1 */
  int32_t delay;  /* in samples from the start of this block */
  int32_t length; /* of a note, in samples */
  uint32_t wire;  /* the sequence whose output carries it: its source, or one that passes it on */
} RsEvent;

/* This block's events, and the highest priority that a sequence has claimed. */
typedef struct {
  float claim;
  float last_claim;
  uint32_t count;
  RsEvent events[RS_MOST_EVENTS];
} RsEventQueue;

static inline bool rs_queue_add(RsEventQueue *queue, RsEvent event) {
  bool fits = queue->count < RS_MOST_EVENTS;
  if (fits) {
    queue->events[queue->count++] = event;
  }
  return fits;
}

static inline void rs_queue_next_block(RsEventQueue *queue) {
  queue->last_claim = queue->claim;
  queue->claim = 0.0f;
  queue->count = 0;
}

typedef enum { RS_ASLEEP, RS_WAKING, RS_AWAKE } RsVoiceStage;

typedef struct {
  RsEvent note; /* its length counts down */
  RsEvent next; /* its delay counts down */
  uint32_t stage;
  uint32_t age_blocks;
  uint32_t quiet_blocks;
  uint32_t
      fade_blocks; /* how far it has faded out by the end of this block; 0 if it is not fading */
  float bend;
  float level; /* of its last block, as its outputs report it */
  bool has_next;
} RsVoice;

static inline bool rs_voice_is_held(const RsVoice *voice) {
  return voice->stage != RS_ASLEEP && voice->note.length > 0 && !voice->fade_blocks;
}

/* The state of a voice-pool operation is its voices. */
extern const struct RsKernel rs_kernel_voice_pool;

#endif

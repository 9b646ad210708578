#include "../node.h"

#include "../control.h"

/* The table holds the phrase's length in beats, then its notes in the order of their starts. */
enum { LENGTH_BEATS, FIRST_NOTE };
enum { START_BEATS, HELD_BEATS, KEY, VELOCITY, NOTE_FLOATS };

#define MOST_NOTES 256
#define SPEED_HYSTERESIS_KMH 2.0f
#define DUCK_ATTACK_MS 15.0f
#define DUCK_RELEASE_MS 150.0f

/* 5 s. A chime that comes later than that no longer answers its event. */
#define PATIENCE_BLOCKS 1723

/* Time is counted in whole ticks, so that a phrase keeps its tempo however long it repeats. */
#define TICKS_A_BEAT 16777216.0f
#define MOST_BEATS 64.0f

typedef enum { IDLE, WAITING, PLAYING } Stage;

typedef struct {
  uint32_t stage;
  uint32_t waited_blocks;
  uint32_t next_note;
  int32_t position; /* at the start of this block; below zero just before a repeat */
  float ducked;
  bool was_on;
  bool started;
} State;

static uint32_t count_notes(const RsNode *node) {
  return (node->table_length - FIRST_NOTE) / NOTE_FLOATS;
}

static uint32_t prepare(const RsNode *node) {
  return node->table_length >= FIRST_NOTE && count_notes(node) <= MOST_NOTES ? sizeof(State)
                                                                             : RS_REFUSED;
}

static uint32_t own_source(const RsNode *node) {
  return (uint32_t)(node->outputs[SEQUENCE_OUT_NOTES] - node->shared->signals);
}

static bool is_called_for(const RsNode *node, const float *params, bool was_on) {
  const float *signals = node->shared->signals;
  float excess_kmh = signals[RS_SLOT_SPEED] - params[SEQUENCE_THRESHOLD_KMH];
  float slack_kmh = was_on ? SPEED_HYSTERESIS_KMH : 0.0f;
  const bool events[] = {
      [SEQUENCE_EVENT_POWER_ON] = signals[RS_SLOT_POWER] >= 0.5f,
      [SEQUENCE_EVENT_POWER_OFF] = signals[RS_SLOT_POWER] < 0.5f,
      [SEQUENCE_EVENT_REVERSE] =
          signals[RS_SLOT_GEAR]<
              -0.5f, [SEQUENCE_EVENT_INDICATOR] = signals[RS_SLOT_INDICATOR] >= 0.5f,
              [SEQUENCE_EVENT_SEAT_BELT] = signals[RS_SLOT_SEAT_BELT] >= 0.5f,
              [SEQUENCE_EVENT_SPEED_ABOVE] = excess_kmh> -
          slack_kmh,
      [SEQUENCE_EVENT_SPEED_BELOW] = excess_kmh < slack_kmh,
      [SEQUENCE_EVENT_TRIGGER] = params[SEQUENCE_TRIGGER] > 0.0f,
  };
  return events[node->options[SEQUENCE_OPTION_EVENT]];
}

/* Passes on the notes of the sequence that is wired in. Returns whether it is asked to play. */
static bool read_events(RsNode *node, uint32_t wired_source) {
  RsEventQueue *queue = &node->shared->queue;
  bool is_asked = false;
  for (uint32_t i = 0, count = queue->count; i < count; i++) {
    RsEvent event = queue->events[i];
    if (event.kind == RS_REPLAY) {
      is_asked |= event.source == own_source(node);
      if (event.source == RS_HOST) {
        *(State *)node->state = (State){.ducked = ((State *)node->state)->ducked};
      }
    } else if (event.wire == wired_source && wired_source != RS_HOST) {
      event.wire = own_source(node);
      rs_queue_add(queue, event);
    }
  }
  return is_asked;
}

static int32_t ticks_of(float beats) {
  return (int32_t)(rs_clamp(beats, 0.0f, MOST_BEATS) * TICKS_A_BEAT);
}

/* Sends the notes that fall due within the lead, and moves on by a block. */
static void play(RsNode *node, const float *params, bool repeats) {
  State *state = node->state;
  float samples_a_beat = 60.0f * RS_SAMPLE_RATE / params[SEQUENCE_TEMPO_BPM];
  int32_t step = (int32_t)(RS_BLOCK * TICKS_A_BEAT / samples_a_beat + 0.5f);
  int32_t horizon = (RS_NOTE_LEAD_BLOCKS + 1) * step;
  int32_t length = ticks_of(node->table[LENGTH_BEATS]);
  if (repeats && state->next_note == count_notes(node) && length > horizon &&
      length - state->position < horizon) {
    state->position -= length;
    state->next_note = 0;
  }
  for (; state->next_note < count_notes(node); state->next_note++) {
    const float *note = node->table + FIRST_NOTE + state->next_note * NOTE_FLOATS;
    int32_t ahead = ticks_of(note[START_BEATS]) - state->position;
    float key = note[KEY] + params[SEQUENCE_TRANSPOSE_SEMITONES] + 0.5f;
    RsEvent event = {RS_NOTE_ON,
                     own_source(node),
                     (uint32_t)rs_clamp(key, 0.0f, 127.0f),
                     note[VELOCITY],
                     ahead > 0 && ahead < horizon ? ahead * RS_BLOCK / step : 0,
                     (int32_t)(rs_clamp(note[HELD_BEATS], 0.0f, MOST_BEATS) * samples_a_beat),
                     own_source(node)};
    if (ahead >= horizon || !rs_queue_add(&node->shared->queue, event)) {
      break;
    }
  }
  state->position += step;
  if (state->position >= length + horizon) {
    state->stage = IDLE;
  }
}

/* A sequence claims its priority a block before it plays, so the order of the nodes never decides.
 */
static void take_turn(RsNode *node, const float *params, bool repeats) {
  State *state = node->state;
  RsEventQueue *queue = &node->shared->queue;
  float priority = params[SEQUENCE_PRIORITY];
  queue->claim = priority > queue->claim ? priority : queue->claim;
  bool is_outranked = queue->last_claim > priority;
  if (state->stage == PLAYING && is_outranked) {
    rs_queue_add(
        queue, (RsEvent){.kind = RS_SILENCE, .source = own_source(node), .wire = own_source(node)});
    state->stage = repeats ? WAITING : IDLE;
  } else if (state->stage == WAITING && !is_outranked && state->waited_blocks) {
    state->stage = PLAYING;
    state->position = 0;
    state->next_note = 0;
  } else if (state->stage == WAITING) {
    state->waited_blocks = repeats ? 1 : state->waited_blocks + 1;
    state->stage = state->waited_blocks > PATIENCE_BLOCKS ? IDLE : WAITING;
  }
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  uint32_t event = node->options[SEQUENCE_OPTION_EVENT];
  bool loops = node->options[SEQUENCE_OPTION_REPEAT] == SEQUENCE_REPEAT_LOOP;
  bool is_asked = read_events(node, (uint32_t)params[SEQUENCE_NOTES]);
  bool is_on = is_called_for(node, params, state->was_on);

  /* A vehicle that is off, or at rest, from the start has not just become so. */
  bool is_a_fall = event == SEQUENCE_EVENT_POWER_OFF || event == SEQUENCE_EVENT_SPEED_BELOW;
  bool begins = is_on && !state->was_on && (state->started || loops || !is_a_fall);
  if (is_asked || begins) {
    state->stage = WAITING;
    state->waited_blocks = 0;
  } else if (loops && state->was_on && !is_on) {
    state->stage = IDLE;
  }
  state->was_on = is_on;
  state->started = true;

  if (state->stage != IDLE) {
    take_turn(node, params, loops && is_on);
  }
  if (state->stage == PLAYING) {
    play(node, params, loops && is_on);
  }
  bool plays = state->stage == PLAYING;
  state->ducked = rs_approach(state->ducked, plays, plays ? DUCK_ATTACK_MS : DUCK_RELEASE_MS);
  *node->outputs[SEQUENCE_OUT_NOTES] = (float)own_source(node);
  *node->outputs[SEQUENCE_OUT_PLAYING] = plays;
  *node->outputs[SEQUENCE_OUT_DUCKING] = rs_db_to_gain(-state->ducked * params[SEQUENCE_DUCK_DB]);
  *node->outputs[SEQUENCE_OUT_BEAT] = plays ? (float)state->position / TICKS_A_BEAT : 0.0f;
}

const RsKernel rs_kernel_sequence = {prepare, NULL, render};

#include "../src-engine/prelude.h"

#include "../src-engine/catalogue.h"
#include "inputs.h"

typedef struct {
  float value;
  uint32_t fresh_ms; /* how much longer it counts */
} Reading;

typedef struct {
  Reading app;
  Reading own;
  float last;
  float faded; /* from 0 at the last reading to 1 at the fallback */
  bool mapped;
} Signal;

static const RsSettings *settings;
static Signal signals[RS_INPUT_COUNT];
static RsInputs inputs;
static float gain_faded;

void rs_inputs_start(const RsSettings *new_settings) {
  settings = new_settings;
  for (int i = 0; i < RS_INPUT_COUNT; i++) {
    signals[i] = (Signal){.faded = 1.0f};
  }
  for (uint32_t i = 0; i < settings->header.mapping_count; i++) {
    signals[settings->mappings[i].slot].mapped = true;
  }
  gain_faded = settings->header.mapping_count ? 1.0f : 0.0f;
}

static void take(Reading *reading, uint32_t slot, float value) {
  const RsRange *range = &RS_SIGNAL_TYPES[slot].range;
  *reading = (Reading){rs_clamp(value, range->min, range->max), settings->header.timeout_ms};
}

static void sense(const RsMapping *mapping, float reading) {
  float value = reading * mapping->scale + mapping->offset;
  if (!__builtin_isnan(value)) {
    take(&signals[mapping->slot].own, mapping->slot, value);
  }
}

void rs_inputs_potentiometer(uint32_t number, float position) {
  for (uint32_t i = 0; i < settings->header.mapping_count; i++) {
    const RsMapping *mapping = &settings->mappings[i];
    if (mapping->source == RS_FROM_POTENTIOMETER && mapping->id == number) {
      sense(mapping, position);
    }
  }
}

/* A little-endian field starts at its lowest bit and climbs. A big-endian one starts at its highest
 * and falls, going on at the top of the next byte. False where the frame is too short. */
static bool read_field(RsField field, const uint8_t *data, uint32_t length, uint32_t *raw) {
  *raw = 0;
  for (uint32_t i = 0, bit = field.start; i < field.length; i++) {
    if (bit / 8 >= length) {
      return false;
    }
    uint32_t set = data[bit / 8] >> bit % 8 & 1u;
    *raw |= set << (field.big_endian ? field.length - 1u - i : i);
    bit = !field.big_endian ? bit + 1 : bit % 8 ? bit - 1 : bit + 15;
  }
  if (field.is_signed && field.length && *raw >> (field.length - 1)) {
    *raw |= UINT32_MAX << (field.length - 1);
  }
  return true;
}

/* A J1939 file gives 0xFE as the sender's address where any sender will do. */
static bool is_for(const RsMapping *mapping, uint32_t id, bool extended) {
  bool any_sender = extended && (mapping->id & 0xffu) == 0xfeu;
  return mapping->source == (extended ? RS_FROM_EXTENDED_CAN : RS_FROM_CAN) &&
         (mapping->id ^ id) >> (any_sender ? 8 : 0) == 0;
}

void rs_inputs_can(uint32_t id, bool extended, const uint8_t *data, uint32_t length) {
  uint32_t settled_slots = 0;
  for (uint32_t i = 0; i < settings->header.mapping_count; i++) {
    const RsMapping *mapping = &settings->mappings[i];
    uint32_t selected, raw;
    if (!(settled_slots >> mapping->slot & 1) && is_for(mapping, id, extended) &&
        read_field(mapping->selector, data, length, &selected) && selected == mapping->selected &&
        read_field(mapping->field, data, length, &raw)) {
      sense(mapping, mapping->field.is_signed ? (float)(int32_t)raw : (float)raw);
      settled_slots |= 1u << mapping->slot;
    }
  }
}

void rs_inputs_from_app(const float *values, uint32_t count) {
  for (uint32_t i = 0; i < RS_INPUT_COUNT; i++) {
    if (i < count && !__builtin_isnan(values[i])) {
      take(&signals[i].app, i, values[i]);
    } else {
      signals[i].app.fresh_ms = 0;
    }
  }
}

static bool age(Reading *reading, uint32_t elapsed_ms) {
  reading->fresh_ms = reading->fresh_ms > elapsed_ms ? reading->fresh_ms - elapsed_ms : 0;
  return reading->fresh_ms > 0;
}

/* Returns whether the signal is arriving. One that steps, such as the gear, does not fade. */
static bool advance_signal(int slot, uint32_t elapsed_ms, float fade_step) {
  Signal *signal = &signals[slot];
  bool from_app = age(&signal->app, elapsed_ms);
  bool from_board = age(&signal->own, elapsed_ms);
  if (from_app || from_board) {
    signal->last = from_app ? signal->app.value : signal->own.value;
    signal->faded = 0.0f;
  } else {
    bool steps = RS_SIGNAL_TYPES[slot].smoothing == 1.0f;
    signal->faded = steps ? 1.0f : rs_clamp(signal->faded + fade_step, 0.0f, 1.0f);
  }
  float fallback = settings->fallbacks[slot];
  inputs.signals[slot] = signal->faded == 0.0f ? signal->last
                         : signal->faded == 1.0f
                             ? fallback
                             : signal->last + (fallback - signal->last) * signal->faded;
  inputs.sensed[slot] = from_board ? signal->own.value : RS_NOT_SUPPLIED;
  return from_app || from_board;
}

const RsInputs *rs_inputs_advance(uint32_t elapsed_ms) {
  uint32_t fade_ms = settings->header.fade_ms;
  float fade_step = fade_ms ? (float)elapsed_ms / (float)fade_ms : 1.0f;
  bool any_arriving = false;
  inputs.lost = false;
  for (int slot = 0; slot < RS_INPUT_COUNT; slot++) {
    bool arriving = advance_signal(slot, elapsed_ms, fade_step);
    any_arriving |= arriving;
    inputs.lost |= signals[slot].mapped && !arriving;
  }

  /* The level falls only when everything has stopped, and comes back within a tenth of a second. */
  float change = inputs.lost && !any_arriving ? fade_step : (float)elapsed_ms * -0.01f;
  gain_faded = rs_clamp(gain_faded + change, 0.0f, 1.0f);
  inputs.gain = 1.0f + (settings->header.fallback_gain - 1.0f) * gain_faded;
  return &inputs;
}

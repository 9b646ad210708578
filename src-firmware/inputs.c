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
  rs_switches_start(settings);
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

void rs_inputs_can(uint32_t id, bool extended, const uint8_t *data, uint32_t length) {
  const RsCanFrame frame = {id, extended, data, length};
  rs_switches_can(&frame);
  uint32_t settled_slots = 0;
  for (uint32_t i = 0; i < settings->header.mapping_count; i++) {
    const RsMapping *mapping = &settings->mappings[i];
    float reading;
    if (!(settled_slots >> mapping->slot & 1) && rs_can_read(mapping, &frame, &reading)) {
      sense(mapping, reading);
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

/* A switch that is off leaves its signal to a reading, so that a reversing lamp and a gear number
 * can share the gear. */
static void apply_switches(uint32_t elapsed_ms) {
  RsSwitched switched[RS_INPUT_COUNT];
  rs_switches_advance(elapsed_ms, switched);
  for (int slot = 0; slot < RS_INPUT_COUNT; slot++) {
    const RsSwitched *its = &switched[slot];
    if (!its->present || (!its->on && signals[slot].own.fresh_ms)) {
      continue;
    }
    inputs.sensed[slot] = its->lost && !its->on ? RS_NOT_SUPPLIED : its->value;
    if (!signals[slot].app.fresh_ms) {
      inputs.signals[slot] = its->value;
      inputs.lost |= its->lost;
    }
  }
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

  /* Switches have no say in that: a pin would hide the loss of a bus. */
  apply_switches(elapsed_ms);
  return &inputs;
}

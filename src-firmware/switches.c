#include "../src-engine/prelude.h"

#include "switches.h"

typedef struct {
  bool read_on;
  bool on;
  uint32_t settling_ms; /* how much longer a new reading must last */
  uint32_t fresh_ms;
} State;

static const RsSettings *settings;
static State states[RS_MAX_SWITCHES];
static uint32_t pin_levels = UINT32_MAX;

void rs_switches_start(const RsSettings *new_settings) {
  settings = new_settings;
  __builtin_memset(states, 0, sizeof states);
}

void rs_switches_pins(uint32_t levels) {
  pin_levels = levels;
}

static void take(const RsSwitch *rule, State *state, float reading) {
  bool on = (reading >= rule->low && reading <= rule->high) != (rule->outside != 0);
  if (on != state->read_on) {
    state->settling_ms = rule->debounce_ms;
  }
  state->read_on = on;
  state->fresh_ms = settings->header.timeout_ms;
}

void rs_switches_can(const RsCanFrame *frame) {
  for (uint32_t i = 0; i < settings->switch_count; i++) {
    float reading;
    if (rs_can_read(&settings->switches[i].mapping, frame, &reading)) {
      take(&settings->switches[i], &states[i], reading);
    }
  }
}

static uint32_t count_down(uint32_t left_ms, uint32_t elapsed_ms) {
  return left_ms > elapsed_ms ? left_ms - elapsed_ms : 0;
}

/* Returns whether it is lost. One that stays as it was never is: some frames come only on a change.
 */
static bool advance(const RsSwitch *rule, State *state, uint32_t elapsed_ms) {
  state->fresh_ms = count_down(state->fresh_ms, elapsed_ms);
  state->settling_ms = count_down(state->settling_ms, elapsed_ms);
  if (rule->mapping.source == RS_FROM_PIN) {
    take(rule, state, (float)(pin_levels >> rule->mapping.id & 1));
  }
  bool lost = !state->fresh_ms && rule->when_lost != RS_LOST_STAYS;
  if (lost) {
    state->on = rule->when_lost == RS_LOST_IS_ON;
  } else if (!state->settling_ms) {
    state->on = state->read_on;
  }
  return lost;
}

void rs_switches_advance(uint32_t elapsed_ms, RsSwitched *switched) {
  __builtin_memset(switched, 0, RS_INPUT_COUNT * sizeof *switched);
  for (uint32_t i = 0; i < settings->switch_count; i++) {
    const RsMapping *mapping = &settings->switches[i].mapping;
    RsSwitched *signal = &switched[mapping->slot];
    signal->present = true;
    signal->lost |= advance(&settings->switches[i], &states[i], elapsed_ms);
    signal->on |= states[i].on;
    signal->value = mapping->offset + (signal->on ? mapping->scale : 0.0f);
  }
}

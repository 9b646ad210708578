/* The vehicle's signals: from the app where it sends them, else from switches, CAN or the
 * potentiometers, else the patch's fallback. Call everything here from the main loop. */
#ifndef RS_INPUTS_H
#define RS_INPUTS_H

#include <stdbool.h>

#include "switches.h"

typedef struct {
  float signals[RS_INPUT_COUNT]; /* for the engine */
  float sensed[RS_INPUT_COUNT];  /* from the board's own inputs; NaN where none is arriving */
  float gain;
  bool lost; /* a signal that is mapped is not arriving from anywhere */
} RsInputs;

/* Keeps the pointer, and forgets every reading. */
void rs_inputs_start(const RsSettings *settings);

/* `position` runs from 0 to 1. */
void rs_inputs_potentiometer(uint32_t number, float position);

void rs_inputs_can(uint32_t id, bool extended, const uint8_t *data, uint32_t length);

/* NaN leaves a signal to the board's own inputs. */
void rs_inputs_from_app(const float *signals, uint32_t count);

/* Ages the readings and moves the fades on. */
const RsInputs *rs_inputs_advance(uint32_t elapsed_ms);

#endif

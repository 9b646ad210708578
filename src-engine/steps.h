/* A pin's voltage, which jumps at any moment between samples, as a microphone would record it: what
 * lies above the audio band is removed, and does not fold back. Zeroed state is silence. */
#ifndef RS_STEPS_H
#define RS_STEPS_H

#include "maths.h"

/* Reading a signal and stepping each delay it by about this many samples. */
#define RS_STEP_REACH 16
#define RS_STEP_TAPS (2 * RS_STEP_REACH)

typedef struct {
  float sound[RS_BLOCK + RS_STEP_TAPS];
  float level;
  float wait; /* from `sample` to the next step */
  int sample;
} RsSteps;

/* A block of a signal, after the end of the one before. */
typedef struct {
  float samples[RS_STEP_TAPS + RS_BLOCK];
} RsSampled;

/* Moves on to the next step. False where that lies in a later block. */
static inline bool rs_steps_due(RsSteps *steps) {
  for (; steps->wait >= 1.0f && steps->sample < RS_BLOCK; steps->wait -= 1.0f) {
    steps->sound[steps->sample++ + RS_STEP_REACH] += steps->level;
  }
  return steps->sample < RS_BLOCK;
}

/* Takes the step that is due, and stays at its level for a time. */
void rs_steps_hold(RsSteps *steps, float level, float samples);

/* Hands the block over, once no step is due. */
void rs_steps_finish(RsSteps *steps, float *out);

void rs_sampled_add(RsSampled *signal, const float *block);

/* The signal at the step that is due, rounded as a converter of this many bits rounds it: to a
 * two's complement code, of which full scale is just out of reach. `dither` is in codes. */
float rs_sampled_code(const RsSampled *signal, const RsSteps *steps, float bits, float dither);

#endif

/* Noise shaped in 32 bands. Each octave runs four bands at half the rate of the one above, so the
 * whole bank costs as much as eight bands at full rate. src-core/models/noise-bands.ts holds the
 * same layout, and turns levels into the gains that this takes. */
#ifndef RS_BAND_NOISE_H
#define RS_BAND_NOISE_H

#include "half_band.h"

#define RS_NOISE_STAGES 8
#define RS_NOISE_BANDS (4 * RS_NOISE_STAGES)
#define RS_PULSE_POINTS 128

typedef struct {
  RsLanes a1;
  RsLanes a2;
  RsLanes last;
  RsLanes before;
} RsResonators;

typedef struct {
  RsResonators sections[2];
  RsLanes gains;
  float history[2 * RS_HALF_BAND_REACH];
} RsNoiseStage;

typedef struct {
  RsNoiseStage stages[RS_NOISE_STAGES];
  RsUintLanes random;
  uint32_t started;
} RsBandNoise;

/* Multiplies the bands above 689 Hz by offset + depth * shape, once round in each cycle. */
typedef struct {
  const float *shape; /* RS_PULSE_POINTS values, and the first again */
  float offset;
  float depth;
  uint32_t phase; /* at the block's first sample; 2^32 is a cycle */
  uint32_t step;
} RsPulse;

void rs_band_noise_init(RsBandNoise *noise, uint32_t seed);

/* Fills a block. The gains, lowest band first, ramp from the last call's. `pulse` may be null. */
void rs_band_noise_render(RsBandNoise *noise, const float *gains, const RsPulse *pulse, float *out);

#endif

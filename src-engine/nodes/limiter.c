#include "../node.h"

#include "../control.h"

/* Half a cycle at 20 Hz, so that the gain does not ripple with a low tone. */
#define HOLD_BLOCKS 9u

/* The sound is a block late. The gain at each end of that block suits the blocks on both sides, so
 * the ramp between them suits every sample. */
typedef struct {
  float waiting[RS_BLOCK];
  float waiting_peak;
  uint32_t hold;
  RsRamp drive;
  RsRamp gain;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static float peak_of(const float *block) {
  RsLanes peaks = rs_splat(0.0f);
  for (int i = 0; i < RS_BLOCK; i += 4) {
    peaks = rs_lanes_max(rs_lanes_abs(rs_load(block + i)), peaks);
  }
  peaks = rs_lanes_max(peaks, (RsLanes){peaks[2], peaks[3], peaks[0], peaks[1]});
  return peaks[0] > peaks[1] ? peaks[0] : peaks[1];
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float coming[RS_BLOCK];
  rs_block_scale(coming, node->inputs[LIMITER_IN_IN],
                 rs_ramp_to(&state->drive, rs_db_to_gain(params[LIMITER_DRIVE_DB])));
  float coming_peak = peak_of(coming);
  float peak = coming_peak > state->waiting_peak ? coming_peak : state->waiting_peak;
  float ceiling = rs_db_to_gain(params[LIMITER_CEILING_DB]);
  float allowed = peak > ceiling ? ceiling / peak : 1.0f;

  float gain = state->gain.started ? state->gain.value : 1.0f;
  if (allowed <= gain * 1.001f) {
    gain = allowed;
    state->hold = HOLD_BLOCKS;
  } else if (state->hold > 0) {
    state->hold--;
  } else {
    gain = rs_approach(gain, allowed, params[LIMITER_RELEASE_MS]);
  }
  rs_block_scale(node->outputs[LIMITER_OUT_OUT], state->waiting, rs_ramp_to(&state->gain, gain));
  __builtin_memcpy(state->waiting, coming, sizeof coming);
  state->waiting_peak = coming_peak;
}

const RsKernel rs_kernel_limiter = {prepare, NULL, render};

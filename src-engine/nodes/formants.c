#include "../node.h"

#include "../two_pole.h"

#define FORMANTS 5

/* Each formant's parameters, from FORMANTS_FREQUENCY1_HZ on. */
enum { FREQUENCY_HZ, BANDWIDTH_HZ, LEVEL_DB, PARAMS_EACH };

typedef struct {
  RsTwoPole resonators[FORMANTS];
  RsRamp gains[FORMANTS];
  RsRamp dry;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  const float *in = node->inputs[FORMANTS_IN_IN];
  float *out = node->outputs[FORMANTS_OUT_OUT];
  rs_block_scale(out, in, rs_ramp_to(&state->dry, rs_db_to_gain(params[FORMANTS_DRY_DB])));

  for (int i = 0; i < FORMANTS; i++) {
    const float *formant = params + FORMANTS_FREQUENCY1_HZ + i * PARAMS_EACH;
    RsSlope gain = rs_ramp_to(&state->gains[i], rs_db_to_gain(formant[LEVEL_DB]));
    if (gain.start == 0.0f && gain.step == 0.0f) {
      state->resonators[i] = (RsTwoPole){0};
      continue;
    }
    float g = rs_prewarp(formant[FREQUENCY_HZ] * params[FORMANTS_SHIFT]);
    float damping = rs_damping_of_band(g, formant[BANDWIDTH_HZ]);
    float ringing[RS_BLOCK];
    rs_two_pole_run(&state->resonators[i], rs_two_pole_design(RS_BAND_PASS, g, damping, 0.0f),
                    ringing, in);
    rs_block_add(out, ringing, gain);
  }
}

const RsKernel rs_kernel_formants = {prepare, NULL, render};

#include "../node.h"

#include "../steps.h"
#include "../two_pole.h"

typedef struct {
  RsSteps steps;
  RsTwoPole disc;
  RsRamp frequency;
  RsRamp amount;
  RsRamp gain;
  bool is_high;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static void pulse(State *state, const float *params, float *out) {
  RsSteps *steps = &state->steps;
  RsSlope frequency = rs_ramp_to(&state->frequency, params[PIEZO_FREQUENCY_HZ]);
  while (rs_steps_due(steps)) {
    state->is_high = !state->is_high;
    float share = state->is_high ? params[PIEZO_WIDTH] : 1.0f - params[PIEZO_WIDTH];
    rs_steps_hold(steps, state->is_high ? 1.0f : -1.0f,
                  share * RS_SAMPLE_RATE / rs_slope_at(frequency, steps->sample));
  }
  rs_steps_finish(steps, out);
}

/* The voltage bends a disc, which is a mass on a spring, and the pressure follows the disc's
 * acceleration: a resonant high-pass. It is scaled to a gain of 1 at the resonance. */
static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float *out = node->outputs[PIEZO_OUT_OUT];
  const float *drive = node->inputs[PIEZO_IN_IN];
  if (!rs_is_wired(node, PIEZO_IN_IN)) {
    pulse(state, params, out);
    drive = out;
  }
  rs_block_scale(out, drive, rs_ramp_to(&state->amount, params[PIEZO_AMOUNT]));

  float g = rs_prewarp(params[PIEZO_RESONANCE_HZ]);
  float k = rs_damping_of_band(g, params[PIEZO_RESONANCE_HZ] / params[PIEZO_Q]);
  rs_two_pole_run(&state->disc, (RsTwoPoleDesign){g, k, k, -k * k, -k}, out, out);
  rs_block_scale(out, out, rs_ramp_to(&state->gain, rs_db_to_gain(params[PIEZO_LEVEL_DB])));
}

const RsKernel rs_kernel_piezo = {prepare, NULL, render};

#include "../node.h"

#include "../control.h"
#include "../steps.h"

/* Where the filter's gain is made to equal the circuit's: a third of the sample rate. */
#define MATCHED_HZ (RS_SAMPLE_RATE / 3.0f)

typedef struct {
  RsSampled input;
  RsSteps steps;
  RsRamp carrier;
  RsRamp swing;
  RsRamp share;
  RsRamp lean;

  /* Of the period under way: the samples that the pin has yet to spend high, and then low. */
  float high;
  float low;

  float last_in;
  float capacitor;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

/* A carrier that set in at once would click, so it fades in over the first block. */
static void init(RsNode *node, uint32_t seed) {
  (void)seed;
  State *state = node->state;
  rs_ramp_to(&state->swing, 0.0f);
}

/* The duty is read once a period, as a timer reloads it. */
static void switch_pin(State *state, const float *params, bool centred) {
  RsSteps *steps = &state->steps;
  RsSlope carrier = rs_ramp_to(&state->carrier, params[PWM_CARRIER_HZ]);
  while (rs_steps_due(steps)) {
    if (state->high > 0.0f) {
      rs_steps_hold(steps, 1.0f, state->high);
      state->high = 0.0f;
    } else if (state->low > 0.0f) {
      rs_steps_hold(steps, -1.0f, state->low);
      state->low = 0.0f;
    } else {
      float period = RS_SAMPLE_RATE / rs_slope_at(carrier, steps->sample);
      float code = rs_sampled_code(&state->input, steps, params[PWM_BITS], 0.0f);
      state->high = period * (0.5f + 0.5f * code);
      state->low = (period - state->high) * (centred ? 0.5f : 1.0f);
      if (centred) {
        rs_steps_hold(steps, -1.0f, state->low);
      }
    }
  }
}

/* The circuit's own pole, with a zero that keeps the gain true up to the top of the band. The
 * bilinear transform would hide a carrier of 16 kHz by 6 dB. */
static void charge(State *state, float cutoff_hz, float *sound) {
  float pole = rs_remaining(2.0f * RS_PI * cutoff_hz, RS_SAMPLE_RATE);
  float ratio = (1.0f + pole) / (1.0f - pole), relative = MATCHED_HZ / cutoff_hz;
  float wanted = (1.0f + 3.0f * ratio * ratio) / (1.0f + relative * relative);
  RsSlope lean = rs_ramp_to(&state->lean, 0.5f - 0.5f * rs_pow((wanted - 1.0f) / 3.0f, 0.5f));
  RsSlope share = rs_ramp_to(&state->share, 1.0f - pole);

  float last_in = state->last_in, capacitor = state->capacitor;
  for (int i = 0; i < RS_BLOCK; i++) {
    float in = sound[i];
    capacitor += rs_slope_at(share, i) * (in + rs_slope_at(lean, i) * (last_in - in) - capacitor);
    sound[i] = capacitor;
    last_in = in;
  }
  state->last_in = last_in;
  state->capacitor = rs_flush(capacitor);
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  float *out = node->outputs[PWM_OUT_OUT];
  rs_sampled_add(&state->input, node->inputs[PWM_IN_IN]);
  switch_pin(state, params, node->options[PWM_OPTION_ALIGNMENT] == PWM_ALIGNMENT_CENTRE);
  rs_steps_finish(&state->steps, out);
  rs_block_scale(out, out, rs_ramp_to(&state->swing, 1.0f));
  charge(state, params[PWM_CUTOFF_HZ], out);
}

const RsKernel rs_kernel_pwm = {prepare, init, render};

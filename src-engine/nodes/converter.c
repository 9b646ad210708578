#include "../node.h"

#include "../random.h"
#include "../steps.h"
#include "../two_pole.h"

#define SECTIONS 4

/* As a share of the rate. Whatever would fold back below this is 75 dB down. */
#define PASSBAND 0.42f

/* An elliptic low-pass of the eighth order with 0.05 dB of ripple, the least resonant part first.
 */
static const struct {
  float frequency;
  float damping;
  float high; /* the gain far above its zero */
} POLES[SECTIONS] = {{0.513272082f, 1.70784558f, 0.00745634858f},
                     {0.760485671f, 0.804226551f, 0.119744882f},
                     {0.949107942f, 0.332844038f, 0.364440846f},
                     {1.03399832f, 0.0902532841f, 0.549654504f}};

typedef struct {
  RsTwoPole filter[SECTIONS];
  RsSampled input;
  RsSteps steps;
  RsRamp rate;
  uint32_t random;
} State;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static void init(RsNode *node, uint32_t seed) {
  State *state = node->state;
  state->random = rs_random_seed(seed);
}

static void remove_highs(RsTwoPole *filter, float rate_hz, float *out, const float *in) {
  float g = rs_prewarp(PASSBAND * rate_hz);
  for (int i = 0; i < SECTIONS; i++) {
    float damping = POLES[i].damping, high = POLES[i].high;
    RsTwoPoleDesign design = {g * POLES[i].frequency, damping, high, -damping * high, 1.0f - high};
    rs_two_pole_run(&filter[i], design, out, i ? out : in);
  }
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  const float *in = node->inputs[CONVERTER_IN_IN];
  float *out = node->outputs[CONVERTER_OUT_OUT];
  if (node->options[CONVERTER_OPTION_INPUT] == CONVERTER_INPUT_FILTERED) {
    remove_highs(state->filter, params[CONVERTER_RATE_HZ], out, in);
    in = out;
  }
  rs_sampled_add(&state->input, in);

  RsSteps *steps = &state->steps;
  RsSlope rate = rs_ramp_to(&state->rate, params[CONVERTER_RATE_HZ]);
  while (rs_steps_due(steps)) {
    float dither = 0.0f;
    if (node->options[CONVERTER_OPTION_DITHER] == CONVERTER_DITHER_TRIANGULAR) {
      dither = rs_random_unit(&state->random);
      dither -= rs_random_unit(&state->random);
    }
    rs_steps_hold(steps, rs_sampled_code(&state->input, steps, params[CONVERTER_BITS], dither),
                  RS_SAMPLE_RATE / rs_slope_at(rate, steps->sample));
  }
  rs_steps_finish(steps, out);
}

const RsKernel rs_kernel_converter = {prepare, init, render};

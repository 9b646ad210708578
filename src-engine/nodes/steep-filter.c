#include "../node.h"

#include "../two_pole.h"

#define SECTIONS 4

/* The poles of Butterworth filters of the eighth and the fourth order, the least resonant first. */
static const float DAMPINGS[SECTIONS] = {1.96157056f, 1.66293922f, 1.11114047f, 0.390180644f};
static const float PROTOTYPE_POLES[2][2] = {{-0.923879533f, 0.382683432f},
                                            {-0.382683432f, 0.923879533f}};

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return SECTIONS * sizeof(RsTwoPole);
}

static float root(float value) {
  return rs_pow(value, 0.5f);
}

/* The band-pass transform moves a pole p to q + sqrt(q^2 - 1), where q = p * width / 2, and to
 * that point's reciprocal. */
static void design_band_pair(const float *pole, float g, float width, RsTwoPoleDesign *pair) {
  float re = 0.5f * width * pole[0];
  float im = 0.5f * width * pole[1];
  float square_re = re * re - im * im - 1.0f;
  float square_im = 2.0f * re * im;
  float root_im = root(0.5f * (root(square_re * square_re + square_im * square_im) - square_re));
  re += square_im / (2.0f * root_im);
  im += root_im;
  float radius = root(re * re + im * im);
  float damping = -2.0f * re / radius;

  /* A low-pass above and a high-pass below. Two band-passes have the same response, but in a wide
   * band the second must make up the first's loss, and would amplify any change of tuning too. */
  float gain = width / radius;
  pair[0] = (RsTwoPoleDesign){g * radius, damping, 0.0f, 0.0f, gain};
  pair[1] = (RsTwoPoleDesign){g / radius, damping, gain, -gain * damping, -gain};
}

static void render(RsNode *node, const float *params) {
  RsTwoPole *sections = node->state;
  uint32_t mode = node->options[STEEP_FILTER_OPTION_MODE];
  float g = rs_prewarp(params[STEEP_FILTER_CUTOFF_HZ]);

  RsTwoPoleDesign designs[SECTIONS];
  if (mode == STEEP_FILTER_MODE_BAND_PASS) {
    float width = rs_damping_of_band(g, params[STEEP_FILTER_BANDWIDTH_HZ]);
    design_band_pair(PROTOTYPE_POLES[0], g, width, designs);
    design_band_pair(PROTOTYPE_POLES[1], g, width, designs + 2);
  } else {
    RsResponse response = mode == STEEP_FILTER_MODE_HIGH_PASS ? RS_HIGH_PASS : RS_LOW_PASS;
    for (int i = 0; i < SECTIONS; i++) {
      designs[i] = rs_two_pole_design(response, g, DAMPINGS[i], 0.0f);
    }
  }

  float *out = node->outputs[STEEP_FILTER_OUT_OUT];
  for (int i = 0; i < SECTIONS; i++) {
    rs_two_pole_run(&sections[i], designs[i], out, i ? out : node->inputs[STEEP_FILTER_IN_IN]);
  }
}

const RsKernel rs_kernel_steep_filter = {prepare, NULL, render};

#include "../node.h"

#include "../two_pole.h"

#define BUTTERWORTH_DAMPING 1.41421356f

_Static_assert((int)BIQUAD_MODE_ALL_PASS == (int)RS_ALL_PASS, "Modes are in RsResponse's order");

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(RsTwoPole);
}

static bool has_bandwidth(RsResponse response) {
  return response == RS_BAND_PASS || response == RS_NOTCH || response == RS_PEAK ||
         response == RS_ALL_PASS;
}

static void render(RsNode *node, const float *params) {
  RsResponse response = (RsResponse)node->options[BIQUAD_OPTION_MODE];
  float g = rs_prewarp(params[BIQUAD_CUTOFF_HZ]);
  float damping = has_bandwidth(response) ? rs_damping_of_band(g, params[BIQUAD_BANDWIDTH_HZ])
                                          : BUTTERWORTH_DAMPING;
  rs_two_pole_run(node->state, rs_two_pole_design(response, g, damping, params[BIQUAD_GAIN_DB]),
                  node->outputs[BIQUAD_OUT_OUT], node->inputs[BIQUAD_IN_IN]);
}

const RsKernel rs_kernel_biquad = {prepare, NULL, render};

#include "../node.h"

#include "../svf.h"

typedef struct {
  RsSvf svf;
  RsRamp g;
  RsRamp damping;
  RsRamp direct;
  RsRamp band;
  RsRamp low;
} State;

/* Every response is a weighted sum of the input and the band-pass and low-pass outputs. */
typedef struct {
  float g;
  float damping;
  float direct;
  float band;
  float low;
} Design;

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return sizeof(State);
}

static Design design(uint32_t mode, const float *params) {
  float g = rs_prewarp(params[FILTER_CUTOFF_HZ]);
  float k = 1.0f / params[FILTER_Q];
  float root_a = rs_db_to_gain(0.25f * params[FILTER_GAIN_DB]);
  float a = root_a * root_a;
  switch (mode) {
  case FILTER_MODE_HIGH_PASS:
    return (Design){g, k, 1.0f, -k, -1.0f};
  case FILTER_MODE_BAND_PASS:
    return (Design){g, k, 0.0f, k, 0.0f};
  case FILTER_MODE_NOTCH:
    return (Design){g, k, 1.0f, -k, 0.0f};
  case FILTER_MODE_PEAK:
    return (Design){g, k / a, 1.0f, k / a * (a * a - 1.0f), 0.0f};
  case FILTER_MODE_LOW_SHELF:
    return (Design){g / root_a, k, 1.0f, k * (a - 1.0f), a * a - 1.0f};
  case FILTER_MODE_HIGH_SHELF:
    return (Design){g * root_a, k, a * a, k * (1.0f - a) * a, 1.0f - a * a};
  default:
    return (Design){g, k, 0.0f, 0.0f, 1.0f};
  }
}

static void render(RsNode *node, const float *params) {
  State *state = node->state;
  const float *in = node->inputs[FILTER_IN_IN];
  float *out = node->outputs[FILTER_OUT_OUT];
  Design wanted = design(node->options[FILTER_OPTION_MODE], params);
  RsSlope g = rs_ramp_to(&state->g, wanted.g);
  RsSlope damping = rs_ramp_to(&state->damping, wanted.damping);

  float band[RS_BLOCK];
  RsSvf svf = state->svf;
  RsSvfTuning tuning = rs_svf_tune(g.start, damping.start);
  bool moving = g.step != 0.0f || damping.step != 0.0f;
  for (int i = 0; i < RS_BLOCK; i++) {
    if (moving) {
      tuning = rs_svf_tune(rs_slope_at(g, i), rs_slope_at(damping, i));
    }
    RsSvf result = rs_svf_tick(&svf, tuning, in[i]);
    band[i] = result.band;
    out[i] = result.low;
  }
  state->svf = rs_svf_flushed(svf);

  rs_block_scale(out, out, rs_ramp_to(&state->low, wanted.low));
  rs_block_add(out, band, rs_ramp_to(&state->band, wanted.band));
  rs_block_add(out, in, rs_ramp_to(&state->direct, wanted.direct));
}

const RsKernel rs_kernel_filter = {prepare, NULL, render};

#include "../node.h"

#include "../slice.h"

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return 0;
}

static void render(RsNode *node, const float *params) {
  (void)params;
  const float *a = node->inputs[SUM_IN_IN1];
  const float *b = node->inputs[SUM_IN_IN2];
  const float *c = node->inputs[SUM_IN_IN3];
  const float *d = node->inputs[SUM_IN_IN4];
  float *out = node->outputs[SUM_OUT_OUT];
  for (int i = 0; i < RS_BLOCK; i += RS_SLICE) {
    RS_SLICE_AT(out, i) =
        (RS_SLICE_AT(a, i) + RS_SLICE_AT(b, i)) + (RS_SLICE_AT(c, i) + RS_SLICE_AT(d, i));
  }
}

const RsKernel rs_kernel_sum = {prepare, NULL, render};

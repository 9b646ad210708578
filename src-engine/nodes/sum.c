#include "../node.h"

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
  for (int i = 0; i < RS_BLOCK; i += 4) {
    rs_store(out + i, (rs_load(a + i) + rs_load(b + i)) + (rs_load(c + i) + rs_load(d + i)));
  }
}

const RsKernel rs_kernel_sum = {prepare, NULL, render};

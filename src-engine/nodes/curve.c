#include "../node.h"

/* The table holds the shape, then an x and a y for each point, in rising x. */
enum { SHAPE_EXPONENTIAL = 1, SHAPE_SQUARE = 2 };

static uint32_t prepare(const RsNode *node) {
  return node->table_length >= 3 && node->table_length % 2 == 1 ? 0 : RS_REFUSED;
}

static float evaluate(const RsNode *node, float x) {
  float shape = node->table[0];
  const float *from = node->table + 1;
  const float *last = node->table + node->table_length - 2;
  while (from < last && from[2] <= x) {
    from += 2;
  }
  if (from == last || x <= from[0]) {
    return from[1];
  }
  const float *to = from + 2;
  float t = (x - from[0]) / (to[0] - from[0]);
  if (shape == SHAPE_EXPONENTIAL && from[1] * to[1] > 0.0f) {
    return from[1] * rs_pow(to[1] / from[1], t);
  }
  return from[1] + (to[1] - from[1]) * (shape == SHAPE_SQUARE ? t * t : t);
}

static void render(RsNode *node, const float *params) {
  *node->outputs[CURVE_OUT_VALUE] = evaluate(node, params[CURVE_INPUT]);
}

const RsKernel rs_kernel_curve = {prepare, NULL, render};

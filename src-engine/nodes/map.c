#include "../node.h"

/* The table holds the two axes' lengths, the two axes, then a row of values for each y. */
#define MOST_POINTS 64.0f

typedef struct {
  uint32_t below;
  uint32_t above;
  float share;
} Cell;

static uint32_t length_of(const RsNode *node, int axis) {
  return (uint32_t)rs_clamp(node->table[axis], 1.0f, MOST_POINTS);
}

static uint32_t prepare(const RsNode *node) {
  if (node->table_length < 2) {
    return RS_REFUSED;
  }
  uint32_t columns = length_of(node, 0);
  uint32_t rows = length_of(node, 1);
  return node->table_length == 2 + columns + rows + columns * rows ? 0 : RS_REFUSED;
}

static Cell locate(const float *axis, uint32_t length, float value) {
  uint32_t below = 0;
  while (below + 1 < length && axis[below + 1] <= value) {
    below++;
  }
  if (below + 1 == length || value <= axis[below]) {
    return (Cell){below, below, 0.0f};
  }
  return (Cell){below, below + 1, (value - axis[below]) / (axis[below + 1] - axis[below])};
}

static float along_row(const float *row, Cell x) {
  return row[x.below] + (row[x.above] - row[x.below]) * x.share;
}

static void render(RsNode *node, const float *params) {
  uint32_t columns = length_of(node, 0);
  uint32_t rows = length_of(node, 1);
  Cell x = locate(node->table + 2, columns, params[MAP_X]);
  Cell y = locate(node->table + 2 + columns, rows, params[MAP_Y]);
  const float *values = node->table + 2 + columns + rows;
  float below = along_row(values + y.below * columns, x);
  float above = along_row(values + y.above * columns, x);
  *node->outputs[MAP_OUT_VALUE] = below + (above - below) * y.share;
}

const RsKernel rs_kernel_map = {prepare, NULL, render};

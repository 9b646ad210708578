#include "../node.h"

#include "../control.h"

static uint32_t prepare(const RsNode *node) {
  (void)node;
  return 0;
}

static float calculate(uint32_t operation, float a, float b) {
  switch (operation) {
  case ARITHMETIC_OPERATION_SUBTRACT:
    return a - b;
  case ARITHMETIC_OPERATION_MULTIPLY:
    return a * b;
  case ARITHMETIC_OPERATION_DIVIDE:
    return b == 0.0f ? 0.0f : a / b;
  case ARITHMETIC_OPERATION_MINIMUM:
    return a < b ? a : b;
  case ARITHMETIC_OPERATION_MAXIMUM:
    return a > b ? a : b;
  case ARITHMETIC_OPERATION_DISTANCE:
    return rs_abs(a - b);
  case ARITHMETIC_OPERATION_POWER:
    return a < 0.0f ? -rs_pow(-a, b) : rs_pow(a, b);
  default:
    return a + b;
  }
}

static void render(RsNode *node, const float *params) {
  float result = calculate(node->options[ARITHMETIC_OPTION_OPERATION], params[ARITHMETIC_A],
                           params[ARITHMETIC_B]);
  *node->outputs[ARITHMETIC_OUT_VALUE] = rs_clamp(result, -RS_CONTROL_LIMIT, RS_CONTROL_LIMIT);
}

const RsKernel rs_kernel_arithmetic = {prepare, NULL, render};

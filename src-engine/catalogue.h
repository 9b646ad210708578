/* The C side of the node declarations, generated into generated/catalogue.c. */
#ifndef RS_CATALOGUE_H
#define RS_CATALOGUE_H

#include "node.h"

typedef struct {
  float min;
  float max;
  float initial;
} RsRange;

typedef struct {
  uint32_t kind;
  const RsKernel *kernel;
  const RsRange *params;
  const uint8_t *choice_counts;
  uint8_t input_count;
  uint8_t output_count;
  uint8_t param_count;
  uint8_t option_count;
  uint32_t audio_outputs; /* a bit for each */
} RsNodeType;

typedef struct {
  RsRange range;
  float smoothing; /* the share of the remaining distance covered in a block */
  float rate_scale;
  int32_t rate_slot; /* negative where the signal has no rate of change */
} RsSignalType;

extern const RsNodeType RS_NODE_TYPES[RS_NODE_TYPE_COUNT];
extern const RsSignalType RS_SIGNAL_TYPES[RS_INPUT_COUNT];

#endif

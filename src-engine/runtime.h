/* A loaded engine, shared by the loader and the renderer. */
#ifndef RS_RUNTIME_H
#define RS_RUNTIME_H

#include "catalogue.h"

#define RS_GLIDE_COUNT 8

typedef struct {
  RsNode node;
  const RsNodeType *type;
  const uint32_t *param_slots;
  uint32_t param_count; /* an older image may give fewer than the type has */
  uint32_t state_key;
  uint32_t state_bytes;
  uint32_t seed;
  bool sleeps; /* it rests while its voice does, and starts afresh with each note */
} RsOperation;

typedef struct {
  uint32_t slot;
  uint32_t blocks_left;
  float target;
} RsGlide;

struct RsEngine {
  RsShared shared;
  float tap[RS_BLOCK];
  float defaults[RS_INPUT_COUNT];
  RsGlide glides[RS_GLIDE_COUNT];
  RsOperation *operations;
  float *values;
  const RsOperation *tapped;
  uint32_t tapped_output;
  uint32_t operation_count;
  uint32_t value_count;
  bool started;
};

/* Smooths this block's signals into the first slots, and derives their rates of change. */
void rs_signals_update(RsEngine *engine, const float *supplied);

#endif

/* What a node's C file works with. Its declaration in src-core/nodes generates the names of its
 * inputs, outputs, parameters and options in generated/node_ids.h. */
#ifndef RS_NODE_H
#define RS_NODE_H

#include "prelude.h"

#include "generated/node_ids.h"
#include "notes.h"
#include "ramp.h"

/* Where each node adds to the buses, and reads the vehicle. Only a bus's own channels are cleared
 * and added to: an unused bus stays silent, and the engine copies a mono one to its right side. */
typedef struct {
  float buses[RS_BUS_COUNT][2][RS_BLOCK];
  uint32_t bus_channels[RS_BUS_COUNT];
  const float *signals;
  RsEventQueue queue;
} RsShared;

typedef struct {
  /* Zeroed before init. It must hold no pointers: it is copied when a graph is replaced. */
  void *state;

  /* Audio blocks. An input without a wire is silent, and no output shares an input's memory. */
  const float **inputs;

  /* A block for an audio output, one float for a control or trigger output. */
  float **outputs;

  /* Options are within their declared choices. */
  const uint32_t *options;

  /* These come from the image unchecked: `prepare` checks whatever is used as a count or index. */
  const float *table;
  const int16_t *samples;
  uint32_t table_length;
  uint32_t sample_count;

  /* A bit for each input that has a wire, and each that closes a loop and so is a block late. */
  uint16_t wired_inputs;
  uint16_t late_inputs;

  RsShared *shared;

  /* The voice that it belongs to, or null. */
  RsVoice *voice;
} RsNode;

#define RS_REFUSED UINT32_MAX

typedef struct RsKernel {
  /* Returns the bytes of state, or RS_REFUSED. It may read only the options, table and samples. */
  uint32_t (*prepare)(const RsNode *node);

  /* May be null. The seed is this node's own. */
  void (*init)(RsNode *node, uint32_t seed);

  /* Fills every output. Parameters are within their declared ranges. */
  void (*render)(RsNode *node, const float *params);
} RsKernel;

static inline bool rs_is_wired(const RsNode *node, int input) {
  return node->wired_inputs >> input & 1;
}

#endif

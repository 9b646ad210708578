#include "prelude.h"

#include "random.h"
#include "runtime.h"
#include "slice.h"

/* 23 ms: longer than the gap between two slider events, so a drag is one smooth movement. */
#define GLIDE_BLOCKS 8

/* 60 dB over full scale. Nothing that is meant to be heard comes near it. */
#define BUS_LIMIT 1000.0f

static void advance_glides(RsEngine *engine) {
  for (RsGlide *glide = engine->glides; glide < engine->glides + RS_GLIDE_COUNT; glide++) {
    if (glide->blocks_left) {
      float *value = &engine->values[glide->slot];
      float step = (glide->target - *value) / (float)glide->blocks_left;
      *value = --glide->blocks_left ? *value + step : glide->target;
    }
  }
}

static void read_params(const RsOperation *operation, const float *values, float *params) {
  const RsRange *ranges = operation->type->params;
  const uint32_t *slots = operation->param_slots;
  uint32_t given = operation->param_count;
  uint32_t i = 0;
  for (; i < given; i++) {
    /* WebAssembly has a minimum without a branch only for lanes. */
    RsSlice value = rs_slice_clamp(rs_slice_splat(values[slots[i]]), ranges[i].min, ranges[i].max);
    params[i] = RS_SLICE_LANE(&value, 0);
  }
  for (; i < operation->type->param_count; i++) {
    params[i] = ranges[i].initial;
  }
}

static void rest(RsNode *node, const float *params) {
  (void)node;
  (void)params;
}

static bool is_asleep(const RsOperation *operation) {
  return operation->sleeps && operation->node.voice->stage == RS_ASLEEP;
}

/* The first block of a note: nothing of the last one may be left, and its noise is new. */
static void wake(RsNode *node, const float *params) {
  RsOperation *operation = (RsOperation *)node;
  const RsKernel *kernel = operation->type->kernel;
  __builtin_memset(node->state, 0, operation->state_bytes);
  for (int i = 0; node->late_inputs >> i; i++) {
    if (node->late_inputs >> i & 1) {
      rs_block_clear((float *)node->inputs[i]);
    }
  }
  operation->seed = rs_random_seed(operation->seed);
  if (kernel->init) {
    kernel->init(node, operation->seed);
  }
  kernel->render(node, params);
}

/* Exactly one call through a pointer for each operation: the load meter counts them. */
static void run(RsOperation *operation, const float *values) {
  float params[RS_MAX_PARAMS];
  uint32_t stage = operation->sleeps ? operation->node.voice->stage : RS_AWAKE;
  void (*const volatile call)(RsNode *, const float *) = stage == RS_AWAKE
                                                             ? operation->type->kernel->render
                                                         : stage == RS_WAKING ? wake
                                                                              : rest;
  if (stage != RS_ASLEEP) {
    read_params(operation, values, params);
  }
  call(&operation->node, params);
}

static void clear_buses(RsShared *shared) {
  for (int bus = 0; bus < RS_BUS_COUNT; bus++) {
    for (uint32_t side = 0; side < shared->bus_channels[bus]; side++) {
      rs_block_clear(shared->buses[bus][side]);
    }
  }
}

static void silence_runaways(float *block, float *copy) {
#pragma GCC unroll 4
  for (int i = 0; i < RS_BLOCK; i += RS_SLICE) {
    RsSlice samples = RS_SLICE_AT(block, i);
    RS_SLICE_AT(copy, i) = RS_SLICE_AT(block, i) =
        RS_SLICE_CHOOSE(rs_slice_abs(samples) < BUS_LIMIT, samples, rs_slice_splat(0.0f));
  }
}

static void finish_buses(RsShared *shared) {
  for (int bus = 0; bus < RS_BUS_COUNT; bus++) {
    uint32_t channels = shared->bus_channels[bus];
    for (uint32_t side = 0; side < channels; side++) {
      silence_runaways(shared->buses[bus][side], shared->buses[bus][channels == 1 ? 1 : side]);
    }
  }
}

static void copy_tap(RsEngine *engine) {
  const RsOperation *tapped = engine->tapped;
  if (is_asleep(tapped)) {
    rs_block_clear(engine->tap);
  } else {
    __builtin_memcpy(engine->tap, tapped->node.outputs[engine->tapped_output], sizeof engine->tap);
  }
}

void rs_engine_render(RsEngine *engine, const float *signals) {
  rs_signals_update(engine, signals);
  advance_glides(engine);
  clear_buses(&engine->shared);
  for (uint32_t i = 0; i < engine->operation_count; i++) {
    RsOperation *operation = &engine->operations[i];
    run(operation, engine->values);
    if (operation == engine->tapped) {
      copy_tap(engine);
    }
  }
  rs_queue_next_block(&engine->shared.queue);
  finish_buses(&engine->shared);
}

const float *rs_engine_bus(const RsEngine *engine, RsBus bus) {
  return (const float *)engine->shared.buses[bus];
}

uint32_t rs_engine_event(RsEngine *engine, uint32_t kind, uint32_t source, uint32_t key,
                         float amount, int32_t delay, int32_t length) {
  return rs_queue_add(&engine->shared.queue,
                      (RsEvent){kind, source, key, amount, delay, length, RS_HOST});
}

const float *rs_engine_values(const RsEngine *engine) {
  return engine->values;
}

void rs_engine_set_value(RsEngine *engine, uint32_t slot, float value) {
  if (slot < RS_SIGNAL_SLOTS || slot >= engine->value_count || !(rs_abs(value) < 1e30f)) {
    return;
  }
  RsGlide *chosen = NULL;
  for (RsGlide *glide = engine->glides; glide < engine->glides + RS_GLIDE_COUNT; glide++) {
    if (glide->blocks_left ? glide->slot == slot : !chosen) {
      chosen = glide;
    }
  }
  if (chosen) {
    *chosen = (RsGlide){slot, GLIDE_BLOCKS, value};
  } else {
    engine->values[slot] = value;
  }
}

const float *rs_engine_tap(RsEngine *engine, uint32_t operation, uint32_t output) {
  bool exists = operation < engine->operation_count && output < 32 &&
                engine->operations[operation].type->audio_outputs >> output & 1;
  engine->tapped = exists ? &engine->operations[operation] : NULL;
  engine->tapped_output = output;
  rs_block_clear(engine->tap);
  return engine->tap;
}

static void adopt_operation(RsOperation *operation, const RsOperation *previous) {
  __builtin_memcpy(operation->node.state, previous->node.state, operation->state_bytes);

  /* The block on its way round a feedback loop is state too. */
  uint32_t late = operation->node.late_inputs & previous->node.late_inputs;
  for (int i = 0; late >> i; i++) {
    if (late >> i & 1) {
      __builtin_memcpy((float *)operation->node.inputs[i], previous->node.inputs[i],
                       RS_BLOCK * sizeof(float));
    }
  }
}

void rs_engine_adopt(RsEngine *engine, const RsEngine *previous) {
  __builtin_memcpy(engine->values, previous->values, RS_SIGNAL_SLOTS * sizeof(float));
  engine->started = previous->started;
  engine->shared.queue.last_claim = previous->shared.queue.last_claim;
  for (uint32_t i = 0; i < engine->operation_count; i++) {
    RsOperation *operation = &engine->operations[i];
    for (uint32_t j = 0; j < previous->operation_count; j++) {
      const RsOperation *candidate = &previous->operations[j];
      if (candidate->state_key == operation->state_key && candidate->type == operation->type &&
          candidate->state_bytes == operation->state_bytes) {
        adopt_operation(operation, candidate);
        break;
      }
    }
  }
}

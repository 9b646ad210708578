#include "prelude.h"

#include "runtime.h"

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

static void run(RsOperation *operation, const float *values) {
  const RsNodeType *type = operation->type;
  float params[RS_MAX_PARAMS];
  for (uint32_t i = 0; i < type->param_count; i++) {
    const RsRange *range = &type->params[i];
    params[i] = i < operation->param_count
                    ? rs_clamp(values[operation->param_slots[i]], range->min, range->max)
                    : range->initial;
  }
  type->kernel->render(&operation->node, params);
}

static void silence_runaways(float *block) {
  for (int i = 0; i < RS_BLOCK; i += 4) {
    RsLanes samples = rs_load(block + i);
    rs_store(block + i, rs_select(rs_lanes_abs(samples) < BUS_LIMIT, samples, rs_splat(0.0f)));
  }
}

void rs_engine_render(RsEngine *engine, const float *signals) {
  rs_signals_update(engine, signals);
  advance_glides(engine);
  __builtin_memset(engine->shared.buses, 0, sizeof engine->shared.buses);
  for (uint32_t i = 0; i < engine->operation_count; i++) {
    RsOperation *operation = &engine->operations[i];
    run(operation, engine->values);
    if (operation == engine->tapped) {
      __builtin_memcpy(engine->tap, operation->node.outputs[engine->tapped_output],
                       sizeof engine->tap);
    }
  }
  for (int bus = 0; bus < RS_BUS_COUNT; bus++) {
    silence_runaways(engine->shared.buses[bus][0]);
    silence_runaways(engine->shared.buses[bus][1]);
  }
}

const float *rs_engine_bus(const RsEngine *engine, RsBus bus) {
  return (const float *)engine->shared.buses[bus];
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

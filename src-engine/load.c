/* Turns an image into an engine. The image may have come over a wire, so nothing in it is trusted.
 */
#include "prelude.h"

#include "random.h"
#include "runtime.h"

#define MAX_COUNT 65535u
#define MAX_ARENA_BYTES (256u << 20)

/* Every input without a wire reads buffer 0, which nothing writes. */
#define SILENT_BUFFER 0u

typedef struct {
  uint32_t seed;
  uint32_t operation_count;
  uint32_t buffer_count;
  uint32_t bus_channels[RS_BUS_COUNT];
  uint32_t default_count;
  float defaults[];
} Plan;

typedef struct {
  uint32_t kind;
  uint32_t state_key;
  uint32_t seed;
  uint32_t late_inputs;
  uint32_t table_start;
  uint32_t table_length;
  uint32_t sample_start;
  uint32_t sample_count;
  uint8_t input_count;
  uint8_t output_count;
  uint8_t param_count;
  uint8_t option_count;
  uint32_t words[]; /* input buffers, output buffers or slots, parameter slots, options */
} Record;

/* One for each operation, in a patch that plays notes. */
typedef struct {
  uint16_t pool; /* one more than the index of its voice-pool operation, or 0 */
  uint8_t voice;
  uint8_t sleeps;
} Membership;

/* One pass does both jobs: without an arena it only checks and adds up. */
typedef struct {
  const Plan *plan;
  RsSection records;
  RsSection tables;
  RsSection samples;
  RsSection memberships;
  uint32_t value_count;
  uint8_t *arena;
  uint64_t used;
  RsEngine *engine;
  float *buffers;
  float *spare;
} Loader;

static void *take(Loader *loader, uint64_t bytes, uint32_t alignment) {
  loader->used = (loader->used + alignment - 1) & ~(uint64_t)(alignment - 1);
  void *start = loader->arena ? loader->arena + loader->used : NULL;
  loader->used += bytes;
  return start;
}

static const RsNodeType *find_type(uint32_t kind) {
  for (int i = 0; i < RS_NODE_TYPE_COUNT; i++) {
    if (RS_NODE_TYPES[i].kind == kind) {
      return &RS_NODE_TYPES[i];
    }
  }
  return NULL;
}

static const Record *next_record(Loader *loader) {
  const Record *record = loader->records.bytes;
  if (loader->records.length < sizeof *record) {
    return NULL;
  }
  uint32_t words = (uint32_t)record->input_count + record->output_count + record->param_count +
                   record->option_count;
  uint32_t bytes = (uint32_t)sizeof *record + 4 * words;
  if (loader->records.length < bytes) {
    return NULL;
  }
  loader->records = (RsSection){record->words + words, loader->records.length - bytes};
  return record;
}

static bool within(uint32_t start, uint32_t length, uint32_t total) {
  return start <= total && length <= total - start;
}

static RsStatus check_record(const Loader *loader, const Record *record, const RsNodeType *type) {
  if (record->input_count > type->input_count || record->output_count > type->output_count ||
      record->param_count > type->param_count || record->option_count > type->option_count) {
    return RS_NEWER_IMAGE;
  }
  bool valid = within(record->table_start, record->table_length, loader->tables.length / 4) &&
               within(record->sample_start, record->sample_count, loader->samples.length / 2);
  const uint32_t *word = record->words;
  for (int i = 0; i < record->input_count; i++, word++) {
    valid &= *word < loader->plan->buffer_count;
  }
  for (int i = 0; i < record->output_count; i++, word++) {
    valid &= type->audio_outputs >> i & 1
                 ? *word != SILENT_BUFFER && *word < loader->plan->buffer_count
                 : *word >= RS_SIGNAL_SLOTS && *word < loader->value_count;
  }
  for (int i = 0; i < record->param_count; i++, word++) {
    valid &= *word < loader->value_count;
  }
  for (int i = 0; i < record->option_count; i++, word++) {
    if (*word >= type->choice_counts[i]) {
      return RS_NEWER_IMAGE;
    }
  }
  return valid ? RS_OK : RS_MALFORMED;
}

/* Ports that a later release has added read silence and write to a spare block. */
static void connect(const Loader *loader, const Record *record, const RsNodeType *type,
                    RsNode *node) {
  for (int i = 0; i < type->input_count; i++) {
    uint32_t buffer = i < record->input_count ? record->words[i] : SILENT_BUFFER;
    node->inputs[i] = loader->buffers + buffer * RS_BLOCK;
    node->wired_inputs |= (uint16_t)((buffer != SILENT_BUFFER) << i);
  }
  node->late_inputs = (uint16_t)record->late_inputs & node->wired_inputs;
  const uint32_t *outputs = record->words + record->input_count;
  for (int i = 0; i < type->output_count; i++) {
    if (i >= record->output_count) {
      node->outputs[i] = loader->spare;
    } else if (type->audio_outputs >> i & 1) {
      node->outputs[i] = loader->buffers + outputs[i] * RS_BLOCK;
    } else {
      node->outputs[i] = loader->engine->values + outputs[i];
    }
  }
}

/* An operation that names no real voice of an earlier pool simply has none. */
static void join_voice(const Loader *loader, uint32_t index) {
  if (index >= loader->memberships.length / sizeof(Membership)) {
    return;
  }
  Membership member = ((const Membership *)loader->memberships.bytes)[index];
  if (member.pool == 0 || member.pool > index) {
    return;
  }
  RsOperation *operation = &loader->engine->operations[index];
  const RsOperation *pool = &loader->engine->operations[member.pool - 1];
  if (pool->type->kernel == &rs_kernel_voice_pool &&
      member.voice < pool->state_bytes / sizeof(RsVoice)) {
    operation->node.voice = (RsVoice *)pool->node.state + member.voice;
    operation->sleeps = member.sleeps != 0;
  }
}

static RsStatus load_operation(Loader *loader, uint32_t index) {
  const Record *record = next_record(loader);
  if (!record) {
    return RS_MALFORMED;
  }
  const RsNodeType *type = find_type(record->kind);
  RsStatus status = type ? check_record(loader, record, type) : RS_UNKNOWN_NODE;
  if (status != RS_OK) {
    return status;
  }

  const uint32_t *param_slots = record->words + record->input_count + record->output_count;
  uint32_t options[RS_MAX_OPTIONS] = {0};
  __builtin_memcpy(options, param_slots + record->param_count, 4u * record->option_count);
  RsNode node = {
      .options = options,
      .table = (const float *)loader->tables.bytes + record->table_start,
      .table_length = record->table_length,
      .samples = (const int16_t *)loader->samples.bytes + record->sample_start,
      .sample_count = record->sample_count,
  };
  uint32_t state_bytes = type->kernel->prepare(&node);
  if (state_bytes == RS_REFUSED) {
    return RS_MALFORMED;
  }

  node.inputs = take(loader, type->input_count * sizeof(float *), sizeof(float *));
  node.outputs = take(loader, type->output_count * sizeof(float *), sizeof(float *));
  uint32_t *kept_options = take(loader, 4u * type->option_count, 4);
  node.state = take(loader, state_bytes, 16);
  if (!loader->arena) {
    return RS_OK;
  }

  node.options = __builtin_memcpy(kept_options, options, 4u * type->option_count);
  node.shared = &loader->engine->shared;
  connect(loader, record, type, &node);
  uint32_t seed = rs_random_seed(rs_random_seed(loader->plan->seed) ^ record->seed);
  if (type->kernel->init) {
    type->kernel->init(&node, seed);
  }
  loader->engine->operations[index] = (RsOperation){
      node, type, param_slots, record->param_count, record->state_key, state_bytes, seed, false};
  join_voice(loader, index);
  return RS_OK;
}

static void start_engine(Loader *loader, RsSection values) {
  const Plan *plan = loader->plan;
  RsEngine *engine = take(loader, sizeof *engine, 16);
  RsOperation *operations = take(loader, plan->operation_count * sizeof *operations, 16);
  float *slots = take(loader, 4u * loader->value_count, 16);
  loader->buffers = take(loader, plan->buffer_count * RS_BLOCK * sizeof(float), 16);
  loader->spare = take(loader, RS_BLOCK * sizeof(float), 16);
  loader->engine = engine;
  if (!engine) {
    return;
  }
  engine->operations = operations;
  engine->operation_count = plan->operation_count;
  engine->values = slots;
  engine->value_count = loader->value_count;
  engine->shared.signals = slots;
  for (int bus = 0; bus < RS_BUS_COUNT; bus++) {
    engine->shared.bus_channels[bus] = plan->bus_channels[bus] < 2 ? plan->bus_channels[bus] : 2;
  }
  __builtin_memcpy(slots + RS_SIGNAL_SLOTS, values.bytes, values.length & ~3u);
  for (uint32_t i = 0; i < RS_INPUT_COUNT; i++) {
    engine->defaults[i] =
        i < plan->default_count ? plan->defaults[i] : RS_SIGNAL_TYPES[i].range.initial;
  }
}

static RsStatus load(Loader *loader, const void *image, uint32_t length) {
  RsStatus status = rs_image_check(image, length);
  if (status != RS_OK) {
    return status;
  }
  RsSection plan = rs_image_section(image, RS_TAG('P', 'L', 'A', 'N'));
  RsSection values = rs_image_section(image, RS_TAG('V', 'A', 'L', 'S'));
  loader->plan = plan.bytes;
  loader->records = rs_image_section(image, RS_TAG('O', 'P', 'E', 'R'));
  loader->tables = rs_image_section(image, RS_TAG('T', 'A', 'B', 'L'));
  loader->samples = rs_image_section(image, RS_TAG('S', 'M', 'P', 'L'));
  loader->memberships = rs_image_section(image, RS_TAG('V', 'O', 'I', 'C'));
  loader->value_count = RS_SIGNAL_SLOTS + values.length / 4;
  if (plan.length < sizeof(Plan) || !values.bytes || !loader->tables.bytes ||
      !loader->samples.bytes || loader->plan->default_count > (plan.length - sizeof(Plan)) / 4 ||
      loader->plan->operation_count > MAX_COUNT || loader->plan->buffer_count > MAX_COUNT ||
      loader->plan->buffer_count == 0) {
    return RS_MALFORMED;
  }

  start_engine(loader, values);
  for (uint32_t i = 0; i < loader->plan->operation_count && status == RS_OK; i++) {
    status = load_operation(loader, i);
  }
  return status == RS_OK && loader->used > MAX_ARENA_BYTES ? RS_OUT_OF_MEMORY : status;
}

RsStatus rs_engine_measure(const void *image, uint32_t length, uint32_t *arena_bytes) {
  Loader loader = {0};
  RsStatus status = load(&loader, image, length);
  *arena_bytes = (uint32_t)loader.used;
  return status;
}

RsStatus rs_engine_load(const void *image, uint32_t length, void *arena, uint32_t arena_bytes,
                        RsEngine **engine) {
  uint32_t needed;
  RsStatus status = rs_engine_measure(image, length, &needed);
  if (status != RS_OK) {
    return status;
  }
  if (needed > arena_bytes) {
    return RS_OUT_OF_MEMORY;
  }
  Loader loader = {.arena = __builtin_memset(arena, 0, needed)};
  status = load(&loader, image, length);
  *engine = loader.engine;
  return status;
}

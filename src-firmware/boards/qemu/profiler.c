/* Counts the instructions that each operation of a patch takes. build/qemu/profile.ts writes its
 * file: jobs one after another, each with room after it for its counts. */
#include "../../../src-engine/prelude.h"

#include "../../../src-engine/runtime.h"
#include "machine.h"

#define MAX_OPERATIONS 4096u
#define MAX_BLOCKS 5120u
#define HALF_PSRAM (MACHINE_PSRAM_BYTES / 2)

static RsNodeType timed_types[MAX_OPERATIONS];
static const RsKernel *kernels[MAX_OPERATIONS];
static float signals[MAX_BLOCKS][RS_INPUT_COUNT];
static RsEngine *engine;

/* The whole render and its busiest block, with no timers inside, and then each operation's kernel.
 */
enum { WHOLE, BUSIEST, KERNELS };
static uint32_t counts[KERNELS + MAX_OPERATIONS];

static void timed_render(RsNode *node, const float *params) {
  uint32_t index = (uint32_t)((RsOperation *)node - engine->operations);
  uint32_t started = machine_instructions();
  kernels[index]->render(node, params);
  counts[KERNELS + index] += machine_instructions() - started;
}

static const RsKernel TIMED_KERNEL = {.render = timed_render};

static void time_each_operation(void) {
  for (uint32_t i = 0; i < engine->operation_count; i++) {
    RsOperation *operation = &engine->operations[i];
    timed_types[i] = *operation->type;
    kernels[i] = timed_types[i].kernel;
    timed_types[i].kernel = &TIMED_KERNEL;
    operation->type = &timed_types[i];
    counts[KERNELS + i] = 0;
  }
}

static void count_whole(uint32_t blocks) {
  for (uint32_t block = 0; block < blocks; block++) {
    uint32_t started = machine_instructions();
    rs_engine_render(engine, signals[block]);
    uint32_t count = machine_instructions() - started;
    counts[WHOLE] += count;
    counts[BUSIEST] = count > counts[BUSIEST] ? count : counts[BUSIEST];
  }
}

static bool load(uint32_t length) {
  RsStatus status =
      rs_engine_load(machine_psram, length, machine_psram + HALF_PSRAM, HALF_PSRAM, &engine);
  return status == RS_OK && engine->operation_count <= MAX_OPERATIONS;
}

void machine_main(int32_t file) {
  for (;;) {
    struct {
      uint32_t length, blocks;
    } job;
    machine_read(file, &job, sizeof job);
    if (job.length > HALF_PSRAM || job.blocks > MAX_BLOCKS) {
      return;
    }
    machine_read(file, machine_psram, job.length);
    machine_read(file, signals, job.blocks * sizeof signals[0]);
    if (!load(job.length)) {
      return;
    }
    counts[WHOLE] = counts[BUSIEST] = 0;
    count_whole(job.blocks);
    load(job.length);
    time_each_operation();
    for (uint32_t block = 0; block < job.blocks; block++) {
      rs_engine_render(engine, signals[block]);
    }
    machine_write(file, counts, 4 * (KERNELS + engine->operation_count));
  }
}

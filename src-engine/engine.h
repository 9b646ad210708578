/* The engine as its hosts see it. It renders from an image in place and keeps all state in an
 * arena, both of which the host owns. */
#ifndef RS_ENGINE_H
#define RS_ENGINE_H

#include <stdint.h>

#include "generated/signal_ids.h"
#include "image.h"

#define RS_SAMPLE_RATE 44100.0f
#define RS_BLOCK 128
#define RS_BLOCK_SECONDS (RS_BLOCK / RS_SAMPLE_RATE)

/* Stands for a signal that nothing supplies: the patch's default applies. */
#define RS_NOT_SUPPLIED __builtin_nanf("")

typedef enum { RS_EXTERIOR, RS_INTERIOR, RS_BUS_COUNT } RsBus;

typedef struct RsEngine RsEngine;

/* Checks every offset and count in the image, but not its checksum, and gives the arena's size. */
RsStatus rs_engine_measure(const void *image, uint32_t length, uint32_t *arena_bytes);

/* Checks the image likewise and builds a reset engine in an arena aligned to 16 bytes. */
RsStatus rs_engine_load(const void *image, uint32_t length, void *arena, uint32_t arena_bytes,
                        RsEngine **engine);

/* Takes over the smoothed signals, and the state of each node that is the same in both. */
void rs_engine_adopt(RsEngine *engine, const RsEngine *previous);

/* Renders one block. `signals` holds RS_INPUT_COUNT values. */
void rs_engine_render(RsEngine *engine, const float *signals);

/* The last block of a bus: left, then right, always finite. A mono bus has the same in both. */
const float *rs_engine_bus(const RsEngine *engine, RsBus bus);

/* Glides a parameter's slot to a new value over a few blocks. A bad slot is ignored. */
void rs_engine_set_value(RsEngine *engine, uint32_t slot, float value);

/* Queues an event of notes.h for the next block. Returns 0 if that block has no room for it. */
uint32_t rs_engine_event(RsEngine *engine, uint32_t kind, uint32_t source, uint32_t key,
                         float amount, int32_t delay, int32_t length);

/* Every slot: the signals, then parameters and control outputs. */
const float *rs_engine_values(const RsEngine *engine);

/* From now on copies one audio output of one operation to the block that is returned. */
const float *rs_engine_tap(RsEngine *engine, uint32_t operation, uint32_t output);

#endif

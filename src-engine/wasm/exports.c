/* The engine's WebAssembly interface. Calls that only pass pointers are exported by the linker. */
#include "../prelude.h"

#include "../engine.h"

#define EXPORT(name) __attribute__((export_name(#name))) name

static float signals[RS_INPUT_COUNT];

float *EXPORT(rs_signal_inputs)(void) {
  return signals;
}

/* Each of these two returns its result, or the negated status. */
int32_t EXPORT(rs_measure)(const void *image, uint32_t length) {
  uint32_t bytes;
  RsStatus status = rs_engine_measure(image, length, &bytes);
  return status == RS_OK ? (int32_t)bytes : -(int32_t)status;
}

int32_t EXPORT(rs_load)(const void *image, uint32_t length, void *arena, uint32_t arena_bytes) {
  RsEngine *engine;
  RsStatus status = rs_engine_load(image, length, arena, arena_bytes, &engine);
  return status == RS_OK ? (int32_t)engine : -(int32_t)status;
}

/* Renders an image natively. Standard input: the image, then a record of signals for each block.
 * Standard output: the exterior bus's left channel. */
#include <stdio.h>
#include <stdlib.h>

#include "../../src-engine/engine.h"

int main(void) {
  RsImageHeader header;
  if (fread(&header, sizeof header, 1, stdin) != 1) {
    return 1;
  }
  RsImageHeader *image = malloc(header.length);
  *image = header;
  uint32_t arena_bytes;
  if (fread(image + 1, header.length - sizeof header, 1, stdin) != 1 ||
      rs_image_verify(image, header.length) ||
      rs_engine_measure(image, header.length, &arena_bytes)) {
    return 2;
  }
  RsEngine *engine;
  void *arena = malloc(arena_bytes);
  if (rs_engine_load(image, header.length, arena, arena_bytes, &engine)) {
    return 3;
  }
  float signals[RS_INPUT_COUNT];
  while (fread(signals, sizeof signals, 1, stdin) == 1) {
    rs_engine_render(engine, signals);
    fwrite(rs_engine_bus(engine, RS_EXTERIOR), sizeof(float), RS_BLOCK, stdout);
  }
  free(arena);
  free(image);
  return 0;
}

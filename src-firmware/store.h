/* Keeps patches in flash so that a power cut at any moment leaves a whole one.
 *
 *   | record 0 | record 1 | image 0 ...  free  ... image 1 |
 *
 * A new image goes to the end that the current one does not use. It counts only once its record is
 * written, and the record with the higher generation wins. */
#ifndef RS_STORE_H
#define RS_STORE_H

#include "board.h"

typedef struct {
  const RsImageHeader *image; /* null where there is none that passes its checksum */
  bool damaged;               /* the image that was stored last does not */
} RsStored;

/* Reads the records and checks the images. */
void rs_store_open(void);

RsStored rs_store_current(void);

/* The longest image that fits: in all, and beside the current one. */
uint32_t rs_store_capacity(void);
uint32_t rs_store_free(void);

/* Sets room aside for up to the capacity. More than is free costs the current image. */
void rs_store_begin(uint32_t length);

/* Erases the next piece of that room, and returns how many bytes of it are ready. */
uint32_t rs_store_erase(void);

/* Adds to the new image. False unless it carries on from the last write, in erased room. */
bool rs_store_write(uint32_t offset, const uint8_t *bytes, uint32_t length);

/* The new image, or null until all of it is written. */
const RsImageHeader *rs_store_staged(uint32_t *length);

/* Writes the new image's record, and opens the store afresh. */
void rs_store_commit(void);

#endif

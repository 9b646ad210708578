/* The container of a patch image: a header and tagged sections. See docs/file-formats.md. */
#ifndef RS_IMAGE_H
#define RS_IMAGE_H

#include <stdint.h>

#define RS_TAG(a, b, c, d)                                                                         \
  ((uint32_t)(a) | (uint32_t)(b) << 8 | (uint32_t)(c) << 16 | (uint32_t)(d) << 24)

#define RS_IMAGE_MAGIC RS_TAG('R', 'V', 'S', 'M')
#define RS_IMAGE_VERSION 1u

/* The order is part of the serial protocol: add at the end. */
typedef enum {
  RS_OK,
  RS_NOT_AN_IMAGE,
  RS_NEWER_IMAGE,
  RS_BAD_CHECKSUM,
  RS_MALFORMED,
  RS_UNKNOWN_NODE,
  RS_OUT_OF_MEMORY
} RsStatus;

typedef struct {
  uint32_t magic;
  uint32_t crc; /* of every byte after this field */
  uint32_t version;
  uint32_t length; /* of the whole image */
} RsImageHeader;

typedef struct {
  const void *bytes; /* null where the image has no such section */
  uint32_t length;
} RsSection;

/* Checks the header and that the sections tile the image. `image` is aligned to four bytes and
 * `available` bytes may be read. */
RsStatus rs_image_check(const void *image, uint32_t available);

/* The same, and the checksum too. */
RsStatus rs_image_verify(const void *image, uint32_t available);

/* Only for an image that has passed one of the checks. */
RsSection rs_image_section(const void *image, uint32_t tag);

#endif

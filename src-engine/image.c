#include "prelude.h"

#include "crc32.h"
#include "image.h"

typedef struct {
  uint32_t tag;
  uint32_t length;
} SectionHeader;

static const SectionHeader *section_at(const void *image, uint32_t offset) {
  return (const SectionHeader *)((const uint8_t *)image + offset);
}

static uint32_t section_span(const SectionHeader *section) {
  return (uint32_t)sizeof *section + ((section->length + 3u) & ~3u);
}

RsStatus rs_image_check(const void *image, uint32_t available) {
  const RsImageHeader *header = image;
  if (available < sizeof *header || header->magic != RS_IMAGE_MAGIC) {
    return RS_NOT_AN_IMAGE;
  }
  if (header->version > RS_IMAGE_VERSION) {
    return RS_NEWER_IMAGE;
  }
  if (header->length > available || header->length < sizeof *header || header->length % 4) {
    return RS_MALFORMED;
  }
  for (uint32_t offset = sizeof *header; offset < header->length;) {
    uint32_t left = header->length - offset;
    if (left < sizeof(SectionHeader) ||
        section_at(image, offset)->length > left - sizeof(SectionHeader)) {
      return RS_MALFORMED;
    }
    offset += section_span(section_at(image, offset));
  }
  return RS_OK;
}

RsStatus rs_image_verify(const void *image, uint32_t available) {
  RsStatus status = rs_image_check(image, available);
  if (status != RS_OK) {
    return status;
  }
  const RsImageHeader *header = image;
  uint32_t skipped = offsetof(RsImageHeader, version);
  uint32_t crc = rs_crc32(0, (const uint8_t *)image + skipped, header->length - skipped);
  return crc == header->crc ? RS_OK : RS_BAD_CHECKSUM;
}

RsSection rs_image_section(const void *image, uint32_t tag) {
  const RsImageHeader *header = image;
  for (uint32_t offset = sizeof *header; offset < header->length;) {
    const SectionHeader *section = section_at(image, offset);
    if (section->tag == tag) {
      return (RsSection){section + 1, section->length};
    }
    offset += section_span(section);
  }
  return (RsSection){NULL, 0};
}

#include "../src-engine/prelude.h"

#include "can.h"

/* A little-endian field starts at its lowest bit and climbs. A big-endian one starts at its highest
 * and falls, going on at the top of the next byte. False where the frame is too short. */
static bool read_field(RsField field, const uint8_t *data, uint32_t length, uint32_t *raw) {
  *raw = 0;
  for (uint32_t i = 0, bit = field.start; i < field.length; i++) {
    if (bit / 8 >= length) {
      return false;
    }
    uint32_t set = data[bit / 8] >> bit % 8 & 1u;
    *raw |= set << (field.big_endian ? field.length - 1u - i : i);
    bit = !field.big_endian ? bit + 1 : bit % 8 ? bit - 1 : bit + 15;
  }
  if (field.is_signed && field.length && *raw >> (field.length - 1)) {
    *raw |= UINT32_MAX << (field.length - 1);
  }
  return true;
}

/* A J1939 file gives 0xFE as the sender's address where any sender will do. */
static bool is_for(const RsMapping *mapping, uint32_t id, bool extended) {
  bool any_sender = extended && (mapping->id & 0xffu) == 0xfeu;
  return mapping->source == (extended ? RS_FROM_EXTENDED_CAN : RS_FROM_CAN) &&
         (mapping->id ^ id) >> (any_sender ? 8 : 0) == 0;
}

bool rs_can_read(const RsMapping *mapping, const RsCanFrame *frame, float *reading) {
  uint32_t selected, raw;
  if (!is_for(mapping, frame->id, frame->extended) ||
      !read_field(mapping->selector, frame->data, frame->length, &selected) ||
      selected != mapping->selected ||
      !read_field(mapping->field, frame->data, frame->length, &raw)) {
    return false;
  }
  *reading = mapping->field.is_signed ? (float)(int32_t)raw : (float)raw;
  return true;
}

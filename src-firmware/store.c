#include "../src-engine/prelude.h"

#include "../src-engine/crc32.h"
#include "store.h"

#define RECORD_MAGIC RS_TAG('R', 'V', 'S', 'T')
#define FIRST_IMAGE (2 * RS_FLASH_SECTOR)

typedef struct {
  uint32_t magic;
  uint32_t generation;
  uint32_t length;
  uint32_t image_crc;
  uint32_t crc; /* of the fields above */
} Record;

static RsStored current;
static uint32_t current_side;
static uint32_t last_generation;

static struct {
  uint32_t side;
  uint32_t length;
  uint32_t erased;
  uint32_t written;
} staged;

static uint32_t in_sectors(uint32_t length) {
  return (length + RS_FLASH_SECTOR - 1) & ~(RS_FLASH_SECTOR - 1);
}

static uint32_t image_offset(uint32_t side, uint32_t length) {
  return side ? rs_board_facts()->flash_bytes - in_sectors(length) : FIRST_IMAGE;
}

static const RsImageHeader *image_at(uint32_t side, uint32_t length) {
  return (const RsImageHeader *)(rs_board_flash() + image_offset(side, length));
}

static uint32_t record_crc(const Record *record) {
  return rs_crc32(0, record, offsetof(Record, crc));
}

static const Record *find_record(uint32_t side) {
  const Record *record = (const Record *)(rs_board_flash() + side * RS_FLASH_SECTOR);
  bool whole = record->magic == RECORD_MAGIC && record->crc == record_crc(record);
  return whole && record->length <= rs_store_capacity() ? record : NULL;
}

static bool try_side(uint32_t side) {
  const Record *record = find_record(side);
  if (!record) {
    return false;
  }
  const RsImageHeader *image = image_at(side, record->length);
  if (rs_image_verify(image, record->length) != RS_OK || image->crc != record->image_crc) {
    current.damaged = true;
    return false;
  }
  current.image = image;
  current_side = side;
  return true;
}

void rs_store_open(void) {
  const Record *records[2] = {find_record(0), find_record(1)};
  uint32_t newer = records[1] && (!records[0] || records[1]->generation > records[0]->generation);
  last_generation = records[newer] ? records[newer]->generation : 0;
  current = (RsStored){NULL, false};
  staged.length = staged.erased = staged.written = 0;
  if (!try_side(newer)) {
    try_side(!newer);
  }
}

RsStored rs_store_current(void) {
  return current;
}

uint32_t rs_store_capacity(void) {
  return rs_board_facts()->flash_bytes - FIRST_IMAGE;
}

uint32_t rs_store_free(void) {
  return rs_store_capacity() - (current.image ? in_sectors(current.image->length) : 0);
}

void rs_store_begin(uint32_t length) {
  staged.side = current.image && current_side == 0;
  staged.length = length;
  staged.erased = staged.written = 0;

  /* The spare record goes first, or a cut between the two would bring back an older patch. */
  rs_board_erase(staged.side * RS_FLASH_SECTOR, RS_FLASH_SECTOR);
  if (!current.image || length > rs_store_free()) {
    rs_board_erase(!staged.side * RS_FLASH_SECTOR, RS_FLASH_SECTOR);
    current.image = NULL;
  }
  current.damaged = false;
}

uint32_t rs_store_erase(void) {
  uint32_t left = in_sectors(staged.length) - staged.erased;
  if (left) {
    uint32_t offset = image_offset(staged.side, staged.length) + staged.erased;
    bool whole_block = offset % RS_FLASH_BLOCK == 0 && left >= RS_FLASH_BLOCK;
    uint32_t length = whole_block ? RS_FLASH_BLOCK : RS_FLASH_SECTOR;
    rs_board_erase(offset, length);
    staged.erased += length;
  }
  return staged.erased < staged.length ? staged.erased : staged.length;
}

bool rs_store_write(uint32_t offset, const uint8_t *bytes, uint32_t length) {
  if (offset != staged.written || length > staged.length - offset ||
      length > staged.erased - offset) {
    return false;
  }
  while (length) {
    uint32_t room = RS_FLASH_PAGE - staged.written % RS_FLASH_PAGE;
    uint32_t piece = length < room ? length : room;
    rs_board_program(image_offset(staged.side, staged.length) + staged.written, bytes, piece);
    staged.written += piece;
    bytes += piece;
    length -= piece;
  }
  return true;
}

const RsImageHeader *rs_store_staged(uint32_t *length) {
  *length = staged.length;
  return staged.length && staged.written == staged.length ? image_at(staged.side, staged.length)
                                                          : NULL;
}

void rs_store_commit(void) {
  const RsImageHeader *image = image_at(staged.side, staged.length);
  Record record = {RECORD_MAGIC, last_generation + 1, staged.length, image->crc, 0};
  record.crc = record_crc(&record);
  rs_board_program(staged.side * RS_FLASH_SECTOR, (const uint8_t *)&record, sizeof record);
  rs_store_open();
}

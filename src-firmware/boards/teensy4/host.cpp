/* The side of the board that faces the computer: USB serial, and the flash that it fills. */
#include <Arduino.h>

#include "teensy4.h"

/* The core has these but no header for them. They check nothing, and stop every interrupt. */
extern "C" {
void eepromemu_flash_write(void *address, const void *bytes, uint32_t length);
void eepromemu_flash_erase_sector(void *address);
void eepromemu_flash_erase_64K_block(void *address);
extern uint8_t _flashimagelen[];
}

static uint8_t *const PATCH_AREA = (uint8_t *)(0x60000000u + RS_FIRMWARE_BYTES);

/* A write that is refused here fails the read-back, so the push is not verified. */
static bool is_ours(uint32_t offset, uint32_t length) {
  uint32_t total = rs_board_facts()->flash_bytes;
  return (uint32_t)_flashimagelen <= RS_FIRMWARE_BYTES && offset <= total &&
         length <= total - offset;
}

const uint8_t *rs_board_flash() {
  return PATCH_AREA;
}

void rs_board_erase(uint32_t offset, uint32_t length) {
  if (is_ours(offset, length)) {
    auto erase =
        length == RS_FLASH_BLOCK ? eepromemu_flash_erase_64K_block : eepromemu_flash_erase_sector;
    erase(PATCH_AREA + offset);
  }
}

void rs_board_program(uint32_t offset, const uint8_t *bytes, uint32_t length) {
  if (is_ours(offset, length)) {
    eepromemu_flash_write(PATCH_AREA + offset, bytes, length);
  }
}

int32_t rs_board_receive() {
  return Serial.read();
}

/* A write that does not fit would wait, and then drop its data. */
uint32_t rs_board_send(const uint8_t *bytes, uint32_t length) {
  uint32_t room = Serial.availableForWrite();
  uint32_t sent = Serial.write(bytes, length < room ? length : room);
  Serial.send_now();
  return sent;
}

/* A Teensy 4.0's sizes on QEMU's Cortex-M7, with instructions standing for cycles. Its serial port
 * is the host's, and time passes only while a request waits for the audio. */
#include "../../device.h"
#include "machine.h"

#define RAM_BYTES (448u << 10)

static const RsBoardFacts FACTS = {"teensy40", "qemu", "qemu", 1472u << 10, RAM_BYTES, 600000000u};

static int32_t port;
static uint8_t received[8192];
static uint32_t received_count;
static uint32_t taken_count;

const RsBoardFacts *rs_board_facts(void) {
  return &FACTS;
}

int32_t rs_board_receive(void) {
  return taken_count < received_count ? received[taken_count++] : -1;
}

uint32_t rs_board_send(const uint8_t *bytes, uint32_t length) {
  machine_write(port, bytes, length);
  return length;
}

const uint8_t *rs_board_flash(void) {
  return machine_psram;
}

void rs_board_erase(uint32_t offset, uint32_t length) {
  __builtin_memset(machine_psram + offset, 0xff, length);
}

void rs_board_program(uint32_t offset, const uint8_t *bytes, uint32_t length) {
  for (uint32_t i = 0; i < length; i++) {
    machine_psram[offset + i] &= bytes[i];
  }
}

void *rs_board_arena(uint32_t bytes) {
  static _Alignas(16) uint8_t arena[RAM_BYTES];
  (void)bytes;
  return arena;
}

uint32_t rs_board_cycles(void) {
  return machine_instructions();
}

void rs_board_hold_audio(bool held) {
  (void)held;
}

void rs_board_configure(const RsSettings *settings) {
  (void)settings;
}

void machine_main(int32_t file) {
  port = file;
  rs_device_start();
  for (;;) {
    uint32_t taken_before = taken_count;
    bool busy = rs_device_poll(0);
    if (busy && taken_count == taken_before) {
      int16_t left[RS_BLOCK], right[RS_BLOCK];
      rs_player_audio(left, right);
    } else if (!busy && taken_count == received_count) {
      received_count = machine_read(port, received, sizeof received);
      taken_count = 0;
    }
  }
}

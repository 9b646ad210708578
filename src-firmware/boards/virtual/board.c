/* The virtual board's side in WebAssembly. src-core/link/virtual-board.ts is its hardware. */
#include "../../../src-engine/prelude.h"

#include "../../device.h"

#define EXPORT(name) __attribute__((export_name(#name))) name
#define IMPORT(name) __attribute__((import_module("board"), import_name(#name)))

IMPORT(receive) int32_t host_receive(void);
IMPORT(send) void host_send(const uint8_t *bytes, uint32_t length);
IMPORT(erase) void host_erase(uint32_t offset, uint32_t length);
IMPORT(program) void host_program(uint32_t offset, const uint8_t *bytes, uint32_t length);

static const RsBoardFacts *facts;
static const uint8_t *flash;
static void *arena;

void EXPORT(rs_virtual_start)(const RsBoardFacts *its_facts, const uint8_t *its_flash, void *ram) {
  facts = its_facts;
  flash = its_flash;
  arena = ram;
  rs_device_start();
}

const RsBoardFacts *rs_board_facts(void) {
  return facts;
}

int32_t rs_board_receive(void) {
  return host_receive();
}

uint32_t rs_board_send(const uint8_t *bytes, uint32_t length) {
  host_send(bytes, length);
  return length;
}

const uint8_t *rs_board_flash(void) {
  return flash;
}

void rs_board_erase(uint32_t offset, uint32_t length) {
  host_erase(offset, length);
}

void rs_board_program(uint32_t offset, const uint8_t *bytes, uint32_t length) {
  host_program(offset, bytes, length);
}

void *rs_board_arena(uint32_t bytes) {
  (void)bytes;
  return arena;
}

uint32_t rs_board_cycles(void) {
  return 0;
}

/* There is one thread, and no output or CAN controller to set up. */
void rs_board_hold_audio(bool held) {
  (void)held;
}

void rs_board_configure(const RsSettings *settings) {
  (void)settings;
}

/* QEMU's Cortex-M7 machine, which reaches the host's files through semihosting. */
#ifndef RS_MACHINE_H
#define RS_MACHINE_H

#include <stdint.h>

#define MACHINE_PSRAM_BYTES (16u << 20)

extern uint8_t machine_psram[];

/* The program. `file` is the file or port named on QEMU's command line, open both ways. */
void machine_main(int32_t file);

/* Waits for at least one byte, and ends the emulation when there will be no more. */
uint32_t machine_read(int32_t file, void *bytes, uint32_t most);

void machine_write(int32_t file, const void *bytes, uint32_t length);

/* Counts in steps of 40, and wraps. */
uint32_t machine_instructions(void);

#endif

/* What a sketch calls on a Teensy 4.0 or 4.1. The wiring is in docs/hardware.md. */
#ifndef RS_TEENSY4_H
#define RS_TEENSY4_H

extern "C" {
#include "../../device.h"
}

/* The firmware may fill this much flash. Patches have the rest, up to the emulated EEPROM. */
#define RS_FIRMWARE_BYTES (512u << 10)

void rs_teensy_begin(const char *firmware_version);

/* Reads the potentiometers, the switches and the CAN bus, and returns the milliseconds since the
 * last call. */
uint32_t rs_teensy_read_inputs();

/* Between the board's own files. */
void rs_teensy_begin_audio();
void rs_teensy_choose_output(uint32_t chosen);

#endif

/* The side of the board that faces the vehicle: potentiometers, switches and CAN. */
#include <Arduino.h>
#include <FlexCAN_T4.h>

#include "teensy4.h"

#if defined(ARDUINO_TEENSY40)
#define MODEL "teensy40"
#define USABLE_FLASH_BYTES (1984u << 10)
#elif defined(ARDUINO_TEENSY41)
#define MODEL "teensy41"
#define USABLE_FLASH_BYTES (7936u << 10)
#else
#error "Choose Teensy 4.0 or Teensy 4.1 as the board."
#endif

static const uint8_t POTENTIOMETER_PINS[] = {A2, A3};

/* Tightly coupled memory has no wait states, so a patch that fits there goes there. */
alignas(32) static uint8_t fast_arena[192 << 10];
alignas(32) DMAMEM static uint8_t large_arena[448 << 10];

static RsBoardFacts facts = {
    MODEL, "", "", USABLE_FLASH_BYTES - RS_FIRMWARE_BYTES, sizeof large_arena, 0};

/* CAN1 would take pin 23 from the audio clock. */
static FlexCAN_T4<CAN2, RX_SIZE_256, TX_SIZE_16> can;
static uint32_t can_bit_rate;

static uint32_t switch_pins;

static void on_frame(const CAN_message_t &frame) {
  if (!frame.flags.remote) {
    rs_inputs_can(frame.id, frame.flags.extended, frame.buf, frame.len < 8 ? frame.len : 8);
  }
}

/* The controller starts out listening only, and is never told to do anything else. */
static void listen(uint32_t bit_rate) {
  if (!can_bit_rate) {
    can.begin();
    can.onReceive(on_frame);

    /* From the first call on, frames queue for the main loop and not for the interrupt. */
    can.events();
    can.enableFIFO();
    can.enableFIFOInterrupt();
  }
  can.setBaudRate(can_bit_rate = bit_rate, LISTEN_ONLY);
}

void rs_board_configure(const RsSettings *settings) {
  rs_teensy_choose_output(settings->header.output);
  switch_pins = 0;
  for (uint32_t i = 0; i < settings->switch_count; i++) {
    const RsMapping &mapping = settings->switches[i].mapping;
    if (mapping.source == RS_FROM_PIN) {
      pinMode(mapping.id, INPUT_PULLUP);
      switch_pins |= 1u << mapping.id;
    }
  }
  if (settings->header.can_bit_rate && settings->header.can_bit_rate != can_bit_rate) {
    listen(settings->header.can_bit_rate);
  }
}

const RsBoardFacts *rs_board_facts() {
  return &facts;
}

void *rs_board_arena(uint32_t bytes) {
  return bytes <= sizeof fast_arena ? fast_arena : large_arena;
}

uint32_t rs_board_cycles() {
  return ARM_DWT_CYCCNT;
}

void rs_teensy_begin(const char *firmware_version) {
  rs_teensy_begin_audio();
  strncpy(facts.firmware, firmware_version, sizeof facts.firmware - 1);
  facts.clock_hz = F_CPU_ACTUAL;

  /* The number that the board also gives over USB. */
  uint32_t serial = HW_OCOTP_MAC0 & 0xffffff;
  ultoa(serial < 10000000 ? serial * 10 : serial, facts.serial, 10);

  /* A pin's keeper would make a potentiometer jump in mid-travel. */
  for (uint8_t pin : POTENTIOMETER_PINS) {
    pinMode(pin, INPUT_DISABLE);
  }
}

uint32_t rs_teensy_read_inputs() {
  static uint32_t last_ms = millis();
  uint32_t elapsed_ms = millis() - last_ms;
  last_ms += elapsed_ms;

  /* Averaging over ten readings hides the converter's flickering last bit. */
  static float positions[sizeof POTENTIOMETER_PINS];
  for (uint32_t i = 0; elapsed_ms && i < sizeof POTENTIOMETER_PINS; i++) {
    positions[i] += (analogRead(POTENTIOMETER_PINS[i]) / 1023.0f - positions[i]) * 0.1f;
    rs_inputs_potentiometer(i, positions[i]);
  }

  uint32_t levels = ~switch_pins;
  for (uint8_t pin = 0; pin < 32; pin++) {
    if (switch_pins >> pin & 1 && digitalRead(pin)) {
      levels |= 1u << pin;
    }
  }
  rs_switches_pins(levels);

  /* Each call delivers one frame. */
  for (int i = 0; can_bit_rate && i < 16; i++) {
    can.events();
  }
  return elapsed_ms;
}

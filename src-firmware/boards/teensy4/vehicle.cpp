/* The side of the board that faces the vehicle: audio out, potentiometers and CAN. */
#include <Audio.h>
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

static_assert(AUDIO_BLOCK_SAMPLES == RS_BLOCK && AUDIO_SAMPLE_RATE_EXACT == RS_SAMPLE_RATE,
              "The Audio library must keep its usual block and sample rate.");

static const uint8_t POTENTIOMETER_PINS[] = {A2, A3};

/* Tightly coupled memory has no wait states, so a patch that fits there goes there. */
alignas(32) static uint8_t fast_arena[192 << 10];
alignas(32) DMAMEM static uint8_t large_arena[448 << 10];

static RsBoardFacts facts = {
    MODEL, "", "", USABLE_FLASH_BYTES - RS_FIRMWARE_BYTES, sizeof large_arena, 0};

/* CAN1 would take pin 23 from the audio clock. */
static FlexCAN_T4<CAN2, RX_SIZE_256, TX_SIZE_16> can;
static uint32_t can_bit_rate;

static class : public AudioStream {
  using AudioStream::AudioStream;

  void update() override {
    static int16_t unheard[RS_BLOCK];
    audio_block_t *sides[] = {allocate(), allocate()};
    rs_player_audio(sides[0] ? sides[0]->data : unheard, sides[1] ? sides[1]->data : unheard);
    for (int side = 0; side < 2; side++) {
      if (sides[side]) {
        transmit(sides[side], side);
        release(sides[side]);
      }
    }
  }
} player(0, nullptr);

/* An output claims its pins when it is made, so each is made only once a patch asks for it. */
template <class Output> static AudioStream &output() {
  static Output made;
  return made;
}

static void choose_output(uint32_t chosen) {
  static AudioConnection cords[2];
  AudioStream &sink = chosen == RS_MQS ? output<AudioOutputMQS>() : output<AudioOutputI2S>();
  for (int side = 0; side < 2; side++) {
    cords[side].disconnect();
  }
  for (int side = 0; side < 2; side++) {
    cords[side].connect(player, side, sink, side);
  }

  static AudioControlSGTL5000 codec;
  static bool codec_is_on;
  if (chosen == RS_AUDIO_SHIELD && !codec_is_on) {
    codec_is_on = codec.enable() && codec.volume(0.5f);
  }
}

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
  choose_output(settings->header.output);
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

void rs_board_hold_audio(bool held) {
  asm volatile("" ::: "memory");
  if (held) {
    AudioNoInterrupts();
  } else {
    AudioInterrupts();
  }
  asm volatile("dsb\n isb" ::: "memory");
}

void rs_teensy_begin(const char *firmware_version) {
  AudioMemory(12);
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

  /* Each call delivers one frame. */
  for (int i = 0; can_bit_rate && i < 16; i++) {
    can.events();
  }
  return elapsed_ms;
}

/* A patch's board settings: the BORD section, which src-core/board/settings.ts packs. */
#ifndef RS_SETTINGS_H
#define RS_SETTINGS_H

#include <stdint.h>

#include "../src-engine/engine.h"

#define RS_SETTINGS_VERSION 2u
#define RS_MAX_MAPPINGS 64u
#define RS_MAX_SWITCHES 16u

/* A bit for each pin that may take a switch: no output, bus or potentiometer uses these. */
#define RS_SWITCH_PINS (1u << 2 | 1u << 5 | 1u << 9 | 1u << 14 | 1u << 22 | 0x1fu << 24)

enum { RS_AUDIO_SHIELD, RS_I2S_DAC, RS_MQS, RS_PWM, RS_OUTPUT_COUNT };
enum { RS_FROM_POTENTIOMETER, RS_FROM_CAN, RS_FROM_EXTENDED_CAN, RS_FROM_PIN, RS_SOURCE_COUNT };
enum { RS_LOST_IS_OFF, RS_LOST_IS_ON, RS_LOST_STAYS };

/* Bits of a CAN frame, numbered as in a DBC file. */
typedef struct {
  uint8_t start;
  uint8_t length;
  uint8_t big_endian;
  uint8_t is_signed;
} RsField;

/* signal = reading * scale + offset. A potentiometer reads from 0 to 1. Of a signal's mappings, the
 * first that matches a CAN frame counts, and with an offset of NaN it discards the reading. */
typedef struct {
  uint32_t slot;
  uint32_t source;
  uint32_t id; /* of the CAN frame, or the potentiometer's or the pin's number */
  RsField field;
  RsField selector; /* where it has a length, only frames in which it holds `selected` count */
  uint32_t selected;
  float scale;
  float offset;
} RsMapping;

/* A switch is on while its pin's level or its raw field lies from `low` to `high`, or if `outside`
 * while it does not. Its signal is `offset` while it is off, and `scale` more while it is on. */
typedef struct {
  RsMapping mapping;
  float low;
  float high;
  uint32_t outside;
  uint32_t debounce_ms;
  uint32_t when_lost;
} RsSwitch;

/* The fallbacks and the mappings follow it, and from version 2 on a count and the switches. */
typedef struct {
  uint32_t version;
  uint32_t output;
  uint32_t bus;
  uint32_t can_bit_rate; /* 0 where nothing is mapped from CAN */
  uint32_t timeout_ms;
  uint32_t fade_ms;
  float fallback_gain;
  uint32_t fallback_count;
  uint32_t mapping_count;
} RsSettingsHeader;

/* A copy in RAM, which stays whole while flash is erased. */
typedef struct {
  RsSettingsHeader header;
  float fallbacks[RS_INPUT_COUNT];
  RsMapping mappings[RS_MAX_MAPPINGS];
  uint32_t switch_count;
  RsSwitch switches[RS_MAX_SWITCHES];
} RsSettings;

/* What applies with no patch, or to an image without the section: no inputs are read. */
void rs_settings_reset(RsSettings *settings);

/* For an image that has passed rs_image_check. On failure the settings are as after a reset. */
RsStatus rs_settings_read(const void *image, RsSettings *settings);

#endif

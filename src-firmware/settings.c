#include "../src-engine/prelude.h"

#include "settings.h"

#define MAX_CAN_BIT_RATE 1000000u

void rs_settings_reset(RsSettings *settings) {
  settings->header = (RsSettingsHeader){.timeout_ms = 500, .fade_ms = 1000, .fallback_gain = 1.0f};
  for (int i = 0; i < RS_INPUT_COUNT; i++) {
    settings->fallbacks[i] = RS_NOT_SUPPLIED;
  }
}

static bool is_sound(const RsSettingsHeader *header, uint32_t bytes_after) {
  return header->output < RS_OUTPUT_COUNT && header->bus < RS_BUS_COUNT &&
         header->can_bit_rate <= MAX_CAN_BIT_RATE && header->fallback_gain >= 0.0f &&
         header->fallback_gain <= 1.0f && header->fallback_count <= RS_SIGNAL_SLOTS &&
         header->mapping_count <= RS_MAX_MAPPINGS &&
         4 * header->fallback_count + sizeof(RsMapping) * header->mapping_count <= bytes_after;
}

RsStatus rs_settings_read(const void *image, RsSettings *settings) {
  rs_settings_reset(settings);
  RsSection section = rs_image_section(image, RS_TAG('B', 'O', 'R', 'D'));
  const RsSettingsHeader *header = section.bytes;
  if (!header) {
    return RS_OK;
  }
  if (section.length < sizeof *header) {
    return RS_MALFORMED;
  }
  if (header->version > RS_SETTINGS_VERSION) {
    return RS_NEWER_IMAGE;
  }
  if (!is_sound(header, section.length - (uint32_t)sizeof *header)) {
    return RS_MALFORMED;
  }

  const float *fallbacks = (const float *)(header + 1);
  const RsMapping *mappings = (const RsMapping *)(fallbacks + header->fallback_count);
  for (uint32_t i = 0; i < header->mapping_count; i++) {
    if (mappings[i].slot >= RS_INPUT_COUNT || mappings[i].source >= RS_SOURCE_COUNT) {
      return RS_NEWER_IMAGE;
    }
    if (mappings[i].field.length > 32 || mappings[i].selector.length > 32) {
      return RS_MALFORMED;
    }
    settings->mappings[i] = mappings[i];
  }
  for (uint32_t i = 0; i < header->fallback_count && i < RS_INPUT_COUNT; i++) {
    settings->fallbacks[i] = fallbacks[i];
  }
  settings->header = *header;
  return RS_OK;
}

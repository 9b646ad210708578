#include "../src-engine/prelude.h"

#include "settings.h"

#define MAX_CAN_BIT_RATE 1000000u

void rs_settings_reset(RsSettings *settings) {
  settings->header = (RsSettingsHeader){.timeout_ms = 500, .fade_ms = 1000, .fallback_gain = 1.0f};
  settings->switch_count = 0;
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

static RsStatus check_mapping(const RsMapping *mapping) {
  if (mapping->slot >= RS_INPUT_COUNT || mapping->source >= RS_SOURCE_COUNT) {
    return RS_NEWER_IMAGE;
  }
  if (mapping->source == RS_FROM_PIN &&
      (mapping->id >= 32 || !(RS_SWITCH_PINS >> mapping->id & 1))) {
    return RS_NEWER_IMAGE;
  }
  return mapping->field.length > 32 || mapping->selector.length > 32 ? RS_MALFORMED : RS_OK;
}

static RsStatus read_switches(const uint32_t *count, const uint8_t *end, RsSettings *settings) {
  size_t bytes = (size_t)(end - (const uint8_t *)count);
  if (bytes < 4 || *count > RS_MAX_SWITCHES || 4 + sizeof(RsSwitch) * *count > bytes) {
    return RS_MALFORMED;
  }
  const RsSwitch *switches = (const RsSwitch *)(count + 1);
  for (uint32_t i = 0; i < *count; i++) {
    RsStatus status = check_mapping(&switches[i].mapping);
    if (status != RS_OK) {
      return status;
    }
    settings->switches[i] = switches[i];
  }
  settings->switch_count = *count;
  return RS_OK;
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
    RsStatus status = check_mapping(&mappings[i]);
    if (status != RS_OK) {
      return status;
    }
    settings->mappings[i] = mappings[i];
  }
  if (header->version >= 2) {
    RsStatus status = read_switches((const uint32_t *)(mappings + header->mapping_count),
                                    (const uint8_t *)header + section.length, settings);
    if (status != RS_OK) {
      return status;
    }
  }
  for (uint32_t i = 0; i < header->fallback_count && i < RS_INPUT_COUNT; i++) {
    settings->fallbacks[i] = fallbacks[i];
  }
  settings->header = *header;
  return RS_OK;
}

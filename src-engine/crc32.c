#include "crc32.h"

#define SHIFT(value) (((value) >> 1) ^ ((value) & 1u ? 0xedb88320u : 0u))
#define NIBBLE(value) SHIFT(SHIFT(SHIFT(SHIFT(value))))
#define FOUR(first) NIBBLE(first), NIBBLE(first + 1u), NIBBLE(first + 2u), NIBBLE(first + 3u)

static const uint32_t REMAINDERS[16] = {FOUR(0u), FOUR(4u), FOUR(8u), FOUR(12u)};

uint32_t rs_crc32(uint32_t crc, const void *bytes, uint32_t length) {
  const uint8_t *next = bytes;
  crc = ~crc;
  while (length--) {
    crc ^= *next++;
    crc = (crc >> 4) ^ REMAINDERS[crc & 15];
    crc = (crc >> 4) ^ REMAINDERS[crc & 15];
  }
  return ~crc;
}

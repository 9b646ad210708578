#ifndef RS_CRC32_H
#define RS_CRC32_H

#include <stdint.h>

/* The CRC-32 of zip and Ethernet. Start from 0, or from an earlier result to continue it. */
uint32_t rs_crc32(uint32_t crc, const void *bytes, uint32_t length);

#endif

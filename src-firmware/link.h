/* Frames on the serial line: byte-stuffed, ended by a zero, checked by a CRC, and each answered.
 * See docs/serial-protocol.md. */
#ifndef RS_LINK_H
#define RS_LINK_H

#include <stdbool.h>
#include <stdint.h>

/* 4 KiB of data, and room for the fields that go before it. */
#define RS_MAX_DATA 4096u
#define RS_MAX_PAYLOAD (RS_MAX_DATA + 256u)

/* The one command that is always carried out afresh. */
#define RS_HELLO 1u

typedef struct {
  uint32_t command;
  const uint32_t *payload;
  uint32_t length; /* in bytes */
} RsRequest;

void rs_link_start(void);

/* Moves bytes both ways. Returns the request that awaits its reply, again and again until it has
 * one, or else null. A repeat of the last request gets the last reply and is not returned. */
const RsRequest *rs_link_poll(void);

/* Where to put the reply's payload. */
void *rs_link_reply_payload(void);

void rs_link_reply(uint32_t status, uint32_t length);

#endif

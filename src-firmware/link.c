#include "../src-engine/prelude.h"

#include "../src-engine/crc32.h"
#include "board.h"
#include "link.h"

#define REPLY_FLAG 0x8000u
#define HEADER_BYTES 8u
#define CRC_BYTES 4u

/* Consistent overhead byte stuffing: a code byte n stands for n - 1 bytes and then a zero. The
 * highest code stands for 254 bytes alone. */
#define LONGEST_RUN 0xffu

/* Endless noise must not keep the main loop from its other work. */
#define BYTES_PER_POLL 8192

typedef struct {
  uint16_t command;
  uint16_t status;
  uint32_t sequence;
  uint32_t payload[(RS_MAX_PAYLOAD + CRC_BYTES) / 4];
} Frame;

static struct {
  Frame frame;
  uint32_t length; /* one more than a frame holds once it has overrun */
  uint32_t run_left;
  bool zero_follows;
} in;

static struct {
  Frame frame;
  uint8_t stuffed[sizeof(Frame) + sizeof(Frame) / (LONGEST_RUN - 1) + 3];
  uint32_t length;
  uint32_t sent;
  uint32_t request_crc;
} out;

static RsRequest request;

void rs_link_start(void) {
  in.length = in.run_left = out.length = out.sent = 0;
  in.zero_follows = false;
  request.payload = NULL;
}

static void append(uint8_t byte) {
  if (in.length < sizeof in.frame) {
    ((uint8_t *)&in.frame)[in.length] = byte;
  }
  in.length += in.length <= sizeof in.frame;
}

static void unstuff(uint8_t byte) {
  if (in.run_left) {
    append(byte);
    in.run_left--;
    return;
  }
  if (in.zero_follows) {
    append(0);
  }
  in.run_left = byte - 1u;
  in.zero_follows = byte != LONGEST_RUN;
}

/* Anything but a sound request is dropped without a word: the host sends it again. */
static void end_frame(void) {
  uint32_t length = in.length - CRC_BYTES;
  bool whole = !in.run_left && in.length >= HEADER_BYTES + CRC_BYTES && in.length <= sizeof(Frame);
  in.length = in.run_left = 0;
  in.zero_follows = false;
  if (!whole || in.frame.command & REPLY_FLAG) {
    return;
  }
  uint32_t crc;
  __builtin_memcpy(&crc, (uint8_t *)&in.frame + length, CRC_BYTES);
  if (crc != rs_crc32(0, &in.frame, length)) {
    return;
  }
  if (out.length && in.frame.sequence == out.frame.sequence && crc == out.request_crc &&
      in.frame.command != RS_HELLO) {
    out.sent = 0;
    return;
  }
  out.request_crc = crc;
  request = (RsRequest){in.frame.command, in.frame.payload, length - HEADER_BYTES};
}

static bool flush(void) {
  if (out.sent < out.length) {
    out.sent += rs_board_send(out.stuffed + out.sent, out.length - out.sent);
  }
  return out.sent == out.length;
}

const RsRequest *rs_link_poll(void) {
  for (int count = 0; count < BYTES_PER_POLL && !request.payload && flush(); count++) {
    int32_t byte = rs_board_receive();
    if (byte < 0) {
      break;
    }
    if (byte) {
      unstuff((uint8_t)byte);
    } else {
      end_frame();
    }
  }
  return request.payload ? &request : NULL;
}

void *rs_link_reply_payload(void) {
  return out.frame.payload;
}

/* The zero in front ends whatever noise came before. */
static uint32_t stuff(const uint8_t *bytes, uint32_t length, uint8_t *into) {
  uint32_t code = 1, next = 2;
  into[0] = 0;
  for (uint32_t i = 0; i < length; i++) {
    if (bytes[i]) {
      into[next++] = bytes[i];
    }
    if (!bytes[i] || next - code == LONGEST_RUN) {
      into[code] = (uint8_t)(next - code);
      code = next++;
    }
  }
  into[code] = (uint8_t)(next - code);
  into[next] = 0;
  return next + 1;
}

void rs_link_reply(uint32_t status, uint32_t length) {
  out.frame.command = (uint16_t)(request.command | REPLY_FLAG);
  out.frame.status = (uint16_t)status;
  out.frame.sequence = in.frame.sequence;
  uint32_t crc = rs_crc32(0, &out.frame, HEADER_BYTES + length);
  __builtin_memcpy((uint8_t *)out.frame.payload + length, &crc, CRC_BYTES);
  out.length = stuff((uint8_t *)&out.frame, HEADER_BYTES + length + CRC_BYTES, out.stuffed);
  out.sent = 0;
  request.payload = NULL;
  flush();
}

/* The commands and their payloads. src-core/link/protocol.ts is the host's side. */
#ifndef RS_PROTOCOL_H
#define RS_PROTOCOL_H

#include "link.h"
#include "player.h"
#include "rehearsal.h"

#define RS_PROTOCOL_VERSION 1u

/* Only ever add, at the end. */
enum {
  RS_BEGIN = RS_HELLO + 1,
  RS_ERASE,
  RS_WRITE,
  RS_CHECK,
  RS_RENDER,
  RS_COMMIT,
  RS_RESUME,
  RS_REHEARSE,
  RS_READ,
  RS_LIVE,
  RS_TUNE,
  RS_TUNE_TABLE,
  RS_COMMAND_END
};

/* A reply's status is an RsStatus or one of these. */
enum {
  RS_UNKNOWN_COMMAND = 0x100,
  RS_BAD_REQUEST,
  RS_OUT_OF_TURN,
  RS_TOO_LARGE,
  RS_NO_ROOM_FOR_BOTH,
  RS_NO_PATCH,
  RS_OTHER_PATCH,
  RS_WRONG_SOUND
};

enum { RS_FLAG_DAMAGED = 1, RS_FLAG_TUNED = 2, RS_FLAG_INPUTS_LOST = 4 };

typedef struct {
  uint32_t protocol;
  RsBoardFacts facts;
  uint32_t capacity;
  uint32_t free;
  uint32_t player_state;
  uint32_t flags;
  uint32_t load_status;
  uint32_t patch_length; /* 0 where there is no patch */
  uint32_t patch_crc;
  uint32_t name_length;
  char name[];
} RsHelloReply;

typedef struct {
  uint32_t blocks;
  uint32_t bus;
  uint32_t channels; /* how many of that bus to send back: 0 to 2 */
  float signals[];
} RsRenderRequest;

typedef struct {
  RsRehearsal totals;
  float samples[]; /* block after block; in each, channel after channel */
} RsRenderReply;

typedef struct {
  RsMeters meters;
  uint32_t player_state;
  uint32_t flags;
  uint32_t patch_crc;
  uint32_t signal_count;
  float playing[RS_INPUT_COUNT];
  float sensed[RS_INPUT_COUNT];
} RsLiveReply;

#endif

/* Answers the host's requests. */
#include "../src-engine/prelude.h"

#include "device.h"
#include "protocol.h"
#include "store.h"
#include "tuning.h"

/* With no request for this long, a push or a recording is given up and the stored patch plays. */
#define HOST_TIMEOUT_MS 6000u

#define MAX_NAME_BYTES 1024u
#define MAX_RENDER_BLOCKS 64u

/* Not a status: the request is taken up again once the output is silent. */
#define NOT_YET UINT32_MAX

/* The output is silent in every phase but the first. */
typedef enum { PLAYING = 1, MUTED = 2, RECEIVING = 4, PROVING = 8, RECORDING = 16, ANY = 31 } Phase;

static Phase phase;
static RsStatus load_status;
static uint32_t quiet_ms;

static const RsRequest *request;
static void *reply;
static uint32_t reply_length;

static void play_stored(void) {
  const RsImageHeader *image = rs_store_current().image;
  load_status = rs_player_start(image, image ? image->length : 0);
  phase = PLAYING;
  rs_tuning_forget();
}

static bool mute(void) {
  phase = MUTED;
  return rs_player_mute();
}

static uint32_t reply_with(uint32_t word) {
  *(uint32_t *)reply = word;
  reply_length = sizeof word;
  return RS_OK;
}

static uint32_t hello(void) {
  RsStored stored = rs_store_current();
  RsSection name = {"", 0};
  if (stored.image) {
    name = rs_image_section(stored.image, RS_TAG('N', 'A', 'M', 'E'));
  }
  RsHelloReply *answer = reply;
  *answer = (RsHelloReply){
      .protocol = RS_PROTOCOL_VERSION,
      .facts = *rs_board_facts(),
      .capacity = rs_store_capacity(),
      .free = rs_store_free(),
      .player_state = rs_player_state(),
      .flags = (stored.damaged ? RS_FLAG_DAMAGED : 0u) | (rs_is_tuned() ? RS_FLAG_TUNED : 0u),
      .load_status = load_status,
      .patch_length = stored.image ? stored.image->length : 0,
      .patch_crc = stored.image ? stored.image->crc : 0,
      .name_length = name.length < MAX_NAME_BYTES ? name.length : MAX_NAME_BYTES,
  };
  if (name.bytes) {
    __builtin_memcpy(answer->name, name.bytes, answer->name_length);
  }
  reply_length = (uint32_t)sizeof *answer + answer->name_length;
  return RS_OK;
}

static uint32_t begin(void) {
  uint32_t length = request->payload[0], may_replace = request->payload[1];
  if (length < sizeof(RsImageHeader) || length % 4) {
    return RS_BAD_REQUEST;
  }
  if (length > rs_store_capacity()) {
    return RS_TOO_LARGE;
  }
  if (length > rs_store_free() && !may_replace) {
    return RS_NO_ROOM_FOR_BOTH;
  }
  if (!mute()) {
    return NOT_YET;
  }
  rs_store_begin(length);
  phase = RECEIVING;
  return RS_OK;
}

static uint32_t erase(void) {
  return reply_with(rs_store_erase());
}

static uint32_t write_piece(void) {
  const uint8_t *data = (const uint8_t *)(request->payload + 1);
  return rs_store_write(request->payload[0], data, request->length - 4) ? RS_OK : RS_OUT_OF_TURN;
}

static uint32_t check(void) {
  uint32_t length;
  const RsImageHeader *image = rs_store_staged(&length);
  if (!image) {
    return RS_OUT_OF_TURN;
  }
  RsStatus status = rs_image_verify(image, length);
  if (status == RS_OK) {
    status = image->length == length ? rs_rehearsal_start(image) : RS_MALFORMED;
  }
  if (status != RS_OK) {
    return status;
  }
  phase = PROVING;
  return reply_with(rs_hash_words(0, image, length / 4));
}

static uint32_t render(void) {
  const RsRenderRequest *asked = (const RsRenderRequest *)request->payload;
  if (asked->blocks > MAX_RENDER_BLOCKS || asked->bus >= RS_BUS_COUNT || asked->channels > 2 ||
      asked->blocks * asked->channels * RS_BLOCK * sizeof(float) > RS_MAX_DATA) {
    return RS_BAD_REQUEST;
  }
  float signals[RS_INPUT_COUNT];
  for (uint32_t i = 0; i < RS_INPUT_COUNT; i++) {
    signals[i] = i < (request->length - sizeof *asked) / 4 ? asked->signals[i] : RS_NOT_SUPPLIED;
  }
  RsRenderReply *answer = reply;
  uint32_t stride = asked->channels * RS_BLOCK;
  for (uint32_t block = 0; block < asked->blocks; block++) {
    const float *bus = rs_engine_bus(rs_rehearsal_render(signals), (RsBus)asked->bus);
    __builtin_memcpy(answer->samples + block * stride, bus, stride * sizeof(float));
  }
  answer->totals = rs_rehearsal_totals();
  reply_length = (uint32_t)(sizeof *answer + asked->blocks * stride * sizeof(float));
  return RS_OK;
}

/* The host gives the hash of its own render, so the board too knows that the two agree. */
static uint32_t commit(void) {
  RsRehearsal totals = rs_rehearsal_totals();
  if (!totals.blocks || totals.hash != request->payload[0]) {
    return RS_WRONG_SOUND;
  }
  rs_store_commit();
  play_stored();
  return hello();
}

static uint32_t resume(void) {
  if (!mute()) {
    return NOT_YET;
  }
  play_stored();
  return hello();
}

static uint32_t check_patch(void) {
  const RsImageHeader *image = rs_store_current().image;
  return !image ? RS_NO_PATCH : image->crc != request->payload[0] ? RS_OTHER_PATCH : RS_OK;
}

static uint32_t rehearse(void) {
  if (!mute()) {
    return NOT_YET;
  }
  RsStatus status = rs_rehearsal_start(rs_store_current().image);
  phase = status == RS_OK ? RECORDING : MUTED;
  return status;
}

static uint32_t read_piece(void) {
  const RsImageHeader *image = rs_store_current().image;
  uint32_t offset = request->payload[1], length = request->payload[2];
  if (length > RS_MAX_DATA || offset > image->length || length > image->length - offset) {
    return RS_BAD_REQUEST;
  }
  __builtin_memcpy(reply, (const uint8_t *)image + offset, reply_length = length);
  return RS_OK;
}

static uint32_t live(void) {
  rs_inputs_from_app((const float *)request->payload, request->length / 4);
  const RsInputs *inputs = rs_player_advance(0);
  RsLiveReply *answer = reply;
  answer->meters = rs_player_take_meters();
  answer->player_state = rs_player_state();
  answer->flags = (inputs->lost ? RS_FLAG_INPUTS_LOST : 0u) | (rs_is_tuned() ? RS_FLAG_TUNED : 0u);
  answer->patch_crc = rs_store_current().image ? rs_store_current().image->crc : 0;
  answer->signal_count = RS_INPUT_COUNT;
  __builtin_memcpy(answer->playing, inputs->signals, sizeof answer->playing);
  __builtin_memcpy(answer->sensed, inputs->sensed, sizeof answer->sensed);
  reply_length = sizeof *answer;
  return RS_OK;
}

static uint32_t tune(void) {
  for (uint32_t word = 1; word + 2 <= request->length / 4; word += 2) {
    float value;
    __builtin_memcpy(&value, &request->payload[word + 1], sizeof value);
    rs_tune_value(request->payload[word], value);
  }
  return RS_OK;
}

static uint32_t tune_table(void) {
  const float *table = (const float *)(request->payload + 2);
  return rs_tune_table(request->payload[1], table, request->length / 4 - 2) ? RS_OK
                                                                            : RS_BAD_REQUEST;
}

static const struct {
  uint32_t (*run)(void);
  uint8_t least_length;
  uint8_t phases;
  bool names_patch; /* its first word is the CRC of the patch that the host believes is stored */
} COMMANDS[RS_COMMAND_END] = {
    [RS_HELLO] = {hello, 0, ANY, false},
    [RS_BEGIN] = {begin, 8, ANY, false},
    [RS_ERASE] = {erase, 0, RECEIVING, false},
    [RS_WRITE] = {write_piece, 4, RECEIVING, false},
    [RS_CHECK] = {check, 0, RECEIVING, false},
    [RS_RENDER] = {render, sizeof(RsRenderRequest), PROVING | RECORDING, false},
    [RS_COMMIT] = {commit, 4, PROVING, false},
    [RS_RESUME] = {resume, 0, ANY, false},
    [RS_REHEARSE] = {rehearse, 4, ANY, true},
    [RS_READ] = {read_piece, 12, ANY, true},
    [RS_LIVE] = {live, 0, ANY, false},
    [RS_TUNE] = {tune, 4, PLAYING, true},
    [RS_TUNE_TABLE] = {tune_table, 8, PLAYING, true},
};

static uint32_t dispatch(void) {
  uint32_t command = request->command;
  if (command >= RS_COMMAND_END || !COMMANDS[command].run) {
    return RS_UNKNOWN_COMMAND;
  }
  if (request->length < COMMANDS[command].least_length) {
    return RS_BAD_REQUEST;
  }
  if (!(COMMANDS[command].phases & phase)) {
    return RS_OUT_OF_TURN;
  }

  /* A host that only looks on must not keep an abandoned push alive. */
  if (command != RS_HELLO && command != RS_LIVE && command != RS_READ) {
    quiet_ms = 0;
  }
  uint32_t status = COMMANDS[command].names_patch ? check_patch() : RS_OK;
  return status == RS_OK ? COMMANDS[command].run() : status;
}

void rs_device_start(void) {
  rs_link_start();
  rs_store_open();
  play_stored();
}

bool rs_device_poll(uint32_t elapsed_ms) {
  rs_player_advance(elapsed_ms);
  quiet_ms = elapsed_ms < HOST_TIMEOUT_MS - quiet_ms ? quiet_ms + elapsed_ms : HOST_TIMEOUT_MS;
  if (phase != PLAYING && quiet_ms == HOST_TIMEOUT_MS && mute()) {
    play_stored();
  }

  request = rs_link_poll();
  if (!request) {
    return false;
  }
  reply = rs_link_reply_payload();
  reply_length = 0;
  uint32_t status = dispatch();
  if (status != NOT_YET) {
    rs_link_reply(status, reply_length);
  }
  return true;
}

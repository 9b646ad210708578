/* Feeds seeded mutations of real input to the image loader or to the whole firmware, under the
 * sanitizers. Usage: mutate images|link FILE ROUNDS. The file is a series of a length and its
 * bytes: images, or one session's requests without CRC and stuffing. */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../src-engine/crc32.h"
#include "../../src-firmware/device.h"

#define MAX_SEEDS 4096
#define MAX_FRAME 6000

static const RsBoardFacts FACTS = {"test", "test", "test", 2 * RS_FLASH_BLOCK, 448u << 10, 0};

static struct {
  uint8_t *bytes;
  uint32_t length;
} seeds[MAX_SEEDS];
static uint32_t seed_count, random_state = 1, accepted, rejected;
static uint8_t *flash, *arena, line[2 * MAX_FRAME];
static uint32_t line_length, line_read;

static uint32_t below(uint32_t limit) {
  random_state ^= random_state << 13;
  random_state ^= random_state >> 17;
  random_state ^= random_state << 5;
  return random_state % limit;
}

const RsBoardFacts *rs_board_facts(void) {
  return &FACTS;
}

int32_t rs_board_receive(void) {
  return line_read < line_length ? line[line_read++] : -1;
}

/* Takes a reply in pieces, as a busy port does. */
uint32_t rs_board_send(const uint8_t *bytes, uint32_t length) {
  assert(bytes[length - 1] == 0);
  return below(4) ? length : below(length);
}

const uint8_t *rs_board_flash(void) {
  return flash;
}

void rs_board_erase(uint32_t offset, uint32_t length) {
  assert((length == RS_FLASH_SECTOR || length == RS_FLASH_BLOCK) && offset % length == 0);
  assert(!rs_player_engine());
  memset(flash + offset, 0xff, length);
}

void rs_board_program(uint32_t offset, const uint8_t *bytes, uint32_t length) {
  assert(offset % RS_FLASH_PAGE + length <= RS_FLASH_PAGE && !rs_player_engine());
  for (uint32_t i = 0; i < length; i++) {
    assert(flash[offset + i] == 0xff);
    flash[offset + i] = bytes[i];
  }
  accepted += offset < 2 * RS_FLASH_SECTOR;
}

/* Exactly as large as was asked for, so that a step outside it is seen. */
void *rs_board_arena(uint32_t bytes) {
  free(arena);
  assert(posix_memalign((void **)&arena, 16, bytes) == 0);
  return arena;
}

uint32_t rs_board_cycles(void) {
  return 0;
}

void rs_board_hold_audio(bool held) {
  (void)held;
}

void rs_board_configure(const RsSettings *settings) {
  (void)settings;
}

/* Counts, offsets and floats at their edges do more harm than random bits. */
static void mutate_word(uint8_t *bytes, uint32_t length) {
  static const uint32_t EDGES[] = {0,          1,          2,          127,        128,
                                   0xffff,     0x10000,    0x7fffffff, 0x80000000, 0xffffffff,
                                   0x7f800000, 0xff800000, 0x7fc00000, 0x7f7fffff, 0xbf800000,
                                   0x4f800000, 0x47000000, 0x3f000000, 0x00800000, 0xff7fffff};
  /* Half go to the start, where the structure is, and some to the end, where the settings are. */
  uint32_t words = length / 4, near = words < 300 ? words : 300, word;
  uint32_t at = below(2) ? below(near) : below(4) ? below(words) : words - 1 - below(near);
  memcpy(&word, bytes + 4 * at, 4);
  uint32_t choices[] = {EDGES[below(sizeof EDGES / 4)], word ^ 1u << below(32),
                        word + below(9) - 4};
  memcpy(bytes + 4 * at, &choices[below(3)], 4);
}

static void play_block(void) {
  int16_t left[RS_BLOCK], right[RS_BLOCK];
  uint8_t frame[8] = {(uint8_t)below(256), (uint8_t)below(256), (uint8_t)below(256)};
  rs_inputs_can(below(2), below(2), frame, below(9));
  rs_inputs_potentiometer(below(2), (float)below(101) / 100.0f);
  rs_switches_pins(below(1u << 30));
  rs_player_advance(3);
  rs_player_audio(left, right);
}

static void mutate_image(uint32_t round) {
  uint32_t length = seeds[round % seed_count].length;
  length = below(16) ? length : 4 + below(length - 4);
  uint8_t *image = memcpy(malloc(length), seeds[round % seed_count].bytes, length);
  for (uint32_t count = 1 + below(3); count; count--) {
    mutate_word(image, length);
  }
  rs_player_start(image, length) == RS_OK ? accepted++ : rejected++;
  for (int block = 0; block < 4; block++) {
    play_block();
  }
  rs_player_start(NULL, 0);
  free(image);
}

static void send_frame(uint8_t *frame, uint32_t length) {
  uint32_t crc = rs_crc32(0, frame, length), code = 1;
  memcpy(frame + length, &crc, 4);
  line[0] = 0;
  line_length = 2;
  for (uint32_t i = 0; i < length + 4; i++) {
    if (frame[i]) {
      line[line_length++] = frame[i];
    }
    if (!frame[i] || line_length - code == 255) {
      line[code] = (uint8_t)(line_length - code);
      code = line_length++;
    }
  }
  line[code] = (uint8_t)(line_length - code);
  line[line_length++] = 0;
}

/* Most damage is done before the CRC is added, or none of it would reach a command. */
static void mutate_session(void) {
  uint32_t accepted_before = accepted, rarity = 4 + below(4 * seed_count);
  for (uint32_t step = 0; step < seed_count; step++) {
    static uint8_t frame[MAX_FRAME];
    uint32_t harm = below(rarity) ? 0 : 1 + below(6), index = harm == 1 ? below(seed_count) : step;
    uint32_t length = seeds[index].length;
    memcpy(frame, seeds[index].bytes, length);
    if (harm == 2) {
      mutate_word(frame, below(2) && length > 24 ? 24 : length);
    }
    frame[0] = harm == 3 ? (uint8_t)below(16) : frame[0];
    send_frame(frame, harm != 4 ? length : below(below(2) ? 24 : MAX_FRAME - 4));
    if (harm == 5) {
      line[below(line_length)] = (uint8_t)below(256);
    }
    line_read = 0;
    for (uint32_t ms = harm == 6 ? below(9000) : 0; rs_device_poll(ms) || line_read < line_length;
         ms = 0) {
      play_block();
    }
  }
  rejected += accepted == accepted_before;
}

int main(int count, char **arguments) {
  assert(count == 4);
  FILE *file = fopen(arguments[2], "rb");
  for (uint32_t length; seed_count < MAX_SEEDS && fread(&length, 4, 1, file); seed_count++) {
    seeds[seed_count].bytes = malloc(length);
    seeds[seed_count].length = (uint32_t)fread(seeds[seed_count].bytes, 1, length, file);
  }
  flash = calloc(FACTS.flash_bytes, 1);
  rs_device_start();
  for (uint32_t round = 0; round < (uint32_t)atoi(arguments[3]); round++) {
    strcmp(arguments[1], "link") ? mutate_image(round) : mutate_session();
  }
  printf("{\"accepted\": %u, \"rejected\": %u}\n", accepted, rejected);
  return fclose(file);
}

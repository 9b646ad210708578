/* What the portable firmware needs from a board. Each folder in boards/ supplies it. */
#ifndef RS_BOARD_H
#define RS_BOARD_H

#include <stdbool.h>
#include <stdint.h>

#include "settings.h"

#define RS_FLASH_PAGE 256u
#define RS_FLASH_SECTOR 4096u
#define RS_FLASH_BLOCK 65536u

/* Sent as it is in the handshake. Text is padded with zeros. */
typedef struct {
  char model[16];
  char firmware[32];
  char serial[16];
  uint32_t flash_bytes; /* set aside for patches: whole blocks, starting on one */
  uint32_t ram_bytes;   /* the largest arena */
  uint32_t clock_hz;    /* the rate of rs_board_cycles; 0 where there is no such counter */
} RsBoardFacts;

const RsBoardFacts *rs_board_facts(void);

/* The next byte from the host, or a negative number. Never waits. */
int32_t rs_board_receive(void);

/* Returns how many bytes it took. Never waits. */
uint32_t rs_board_send(const uint8_t *bytes, uint32_t length);

/* The patch area, mapped for reading. Offsets count from here. */
const uint8_t *rs_board_flash(void);

/* One aligned sector or block. */
void rs_board_erase(uint32_t offset, uint32_t length);

/* From RAM into erased flash, within one page. */
void rs_board_program(uint32_t offset, const uint8_t *bytes, uint32_t length);

/* Memory aligned to 16 bytes, for up to `ram_bytes`. Each call ends the use of the last one's. */
void *rs_board_arena(uint32_t bytes);

/* A counter that wraps at 2^32. */
uint32_t rs_board_cycles(void);

/* Holds off the audio interrupt, and lets it run again. */
void rs_board_hold_audio(bool held);

/* Sets up the output, the switches' pins and the CAN controller for a patch that is about to play.
 */
void rs_board_configure(const RsSettings *settings);

#endif

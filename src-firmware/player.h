/* Plays one image from the audio interrupt. Everything but rs_player_audio is for the main loop. */
#ifndef RS_PLAYER_H
#define RS_PLAYER_H

#include "board.h"
#include "inputs.h"

/* The order is part of the serial protocol. */
typedef enum { RS_SILENT, RS_PLAYING, RS_OVERLOADED } RsPlayerState;

/* The highest of each since the last reading. */
typedef struct {
  uint32_t block_cycles;
  float peaks[2];
} RsMeters;

/* Builds a reset engine in the board's arena. Only while the player is silent. */
RsStatus rs_player_load(const void *image, uint32_t length, RsEngine **engine);

/* Fades an image in from reset, or with null stays silent. Only while the player is silent. */
RsStatus rs_player_start(const void *image, uint32_t length);

/* Starts a fade to silence. True once the output's own buffers hold only zeros, after which
 * neither the image nor the arena is in use. */
bool rs_player_mute(void);

/* Hands the engine its signals. Call it at least once a block. */
const RsInputs *rs_player_advance(uint32_t elapsed_ms);

/* Null while silent. Hold the audio off for as long as it is in use. */
RsEngine *rs_player_engine(void);

RsMeters rs_player_take_meters(void);
RsPlayerState rs_player_state(void);

/* Fills one block of each channel. */
void rs_player_audio(int16_t *left, int16_t *right);

#endif

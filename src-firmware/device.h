/* The whole firmware, as a board's main loop sees it. The board also calls rs_player_audio for
 * each block, and passes its readings to inputs.h. */
#ifndef RS_DEVICE_H
#define RS_DEVICE_H

#include "player.h"

/* Plays the stored patch, if there is a sound one. */
void rs_device_start(void);

/* Call it over and over. True while it has more to do, which may need the audio to run first. */
bool rs_device_poll(uint32_t elapsed_ms);

#endif

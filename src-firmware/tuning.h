/* Changes to the playing patch. They live in RAM, and last until it starts again. */
#ifndef RS_TUNING_H
#define RS_TUNING_H

#include "player.h"

/* src-core/link/tuning.ts keeps within these. */
#define RS_TUNED_TABLES 32u
#define RS_TUNED_TABLE_LENGTH 129u

/* Call it whenever the player starts. */
void rs_tuning_forget(void);

bool rs_is_tuned(void);

void rs_tune_value(uint32_t slot, float value);

/* Gives another table to an operation that keeps no state, such as a curve. False if refused. */
bool rs_tune_table(uint32_t operation, const float *table, uint32_t length);

#endif

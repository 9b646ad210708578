/* Finds what a mapping asks for in a CAN frame. */
#ifndef RS_CAN_H
#define RS_CAN_H

#include "settings.h"

typedef struct {
  uint32_t id;
  bool extended;
  const uint8_t *data;
  uint32_t length;
} RsCanFrame;

/* Gives the raw field. False where the frame does not carry it. */
bool rs_can_read(const RsMapping *mapping, const RsCanFrame *frame, float *reading);

#endif

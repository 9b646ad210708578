// Plays a sketch, which the compiler is told to include first, with its knobs held.
// Usage: run A2 A3 BLOCKS. It writes left and right as floats.
#include <Audio.h>
#include <cstdio>

static int knobs[2];
static uint32_t now_micros;

int analogRead(int pin) {
  return knobs[pin];
}

uint32_t micros() {
  return now_micros;
}

int main(int, char **arguments) {
  knobs[A2] = atoi(arguments[1]);
  knobs[A3] = atoi(arguments[2]);
  setup();
  for (int block = 0; block < atoi(arguments[3]); block++, now_micros += 2902) {
    loop();
    for (int i = 0; i < 128; i++) {
      for (AudioStream *object : AudioStream::all) {
        object->update();
      }
      const float frame[] = {(float)output->in(0), (float)output->in(1)};
      fwrite(frame, sizeof frame, 1, stdout);
    }
  }
}

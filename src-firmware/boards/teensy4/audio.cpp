/* The player, as a source in the Audio library, and the output that it feeds. */
#include <Audio.h>

#include "teensy4.h"

static_assert(AUDIO_BLOCK_SAMPLES == RS_BLOCK && AUDIO_SAMPLE_RATE_EXACT == RS_SAMPLE_RATE,
              "The Audio library must keep its usual block and sample rate.");

/* An output that is not in use may keep four of these. */
#define AUDIO_BLOCKS 20

static class : public AudioStream {
  using AudioStream::AudioStream;

  void update() override {
    static int16_t unheard[RS_BLOCK];
    audio_block_t *sides[] = {allocate(), allocate()};
    rs_player_audio(sides[0] ? sides[0]->data : unheard, sides[1] ? sides[1]->data : unheard);
    for (int side = 0; side < 2; side++) {
      if (sides[side]) {
        transmit(sides[side], side);
        release(sides[side]);
      }
    }
  }

public:
  /* Whoever first calls update_setup sets the pace of the blocks. update_stop offers that again. */
  using AudioStream::update_setup;
  using AudioStream::update_stop;
} player(0, nullptr);

struct Output {
  AudioStream *stream;
  uint16_t dma_channels;
};

/* An output claims its pins when it is made, so each is made only once a patch asks for it. */
template <class Stream> static Output output() {
  static Output made;
  if (!made.stream) {
    uint16_t taken = dma_channel_allocated_mask;
    player.update_stop();
    static Stream stream;
    made = {&stream, (uint16_t)(dma_channel_allocated_mask & ~taken)};
  }
  return made;
}

/* An output cannot be unmade. Without its interrupt it asks for no blocks, and loops its silence.
 */
static void let_interrupt(Output output, bool allowed) {
  for (int channel = 0; channel < 16; channel++) {
    if (output.dma_channels >> channel & 1) {
      allowed ? NVIC_ENABLE_IRQ(IRQ_DMA_CH0 + channel) : NVIC_DISABLE_IRQ(IRQ_DMA_CH0 + channel);
    }
  }
}

/* Only the output in use sets the pace. Any other clock would drift against it, and drop blocks. */
void rs_teensy_choose_output(uint32_t chosen) {
  static Output sink;
  static AudioConnection cords[2];
  let_interrupt(sink, false);
  sink = chosen == RS_PWM   ? output<AudioOutputPWM>()
         : chosen == RS_MQS ? output<AudioOutputMQS>()
                            : output<AudioOutputI2S>();
  for (AudioConnection &cord : cords) {
    cord.disconnect();
  }
  for (int side = 0; side < (chosen == RS_PWM ? 1 : 2); side++) {
    cords[side].connect(player, side, *sink.stream, side);
  }
  let_interrupt(sink, true);

  static AudioControlSGTL5000 codec;
  static bool codec_is_on;
  if (chosen == RS_AUDIO_SHIELD && !codec_is_on) {
    codec_is_on = codec.enable() && codec.volume(0.5f);
  }
}

/* AudioMemory would start a timer of its own if nothing set the pace yet. */
void rs_teensy_begin_audio() {
  player.update_setup();
  AudioMemory(AUDIO_BLOCKS);
}

void rs_board_hold_audio(bool held) {
  asm volatile("" ::: "memory");
  if (held) {
    AudioNoInterrupts();
  } else {
    AudioInterrupts();
  }
  asm volatile("dsb\n isb" ::: "memory");
}

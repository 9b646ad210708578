#include "../src-engine/prelude.h"

#include "../src-engine/maths.h"
#include "player.h"

/* A fade lasts eight blocks, 23 ms. */
#define FADE_STEP 0.125f

/* Writing flash stops interrupts, and the output then loops whatever is in its buffers. */
#define FLUSH_BLOCKS 4u

/* A patch that leaves the main loop no time could never be replaced, so it is stopped. */
#define OVERLOAD_SHARE 0.97f
#define OVERLOAD_BLOCKS 32u

static RsSettings settings;

/* Shared with the audio interrupt: the main loop touches it only while that is held off. */
static struct {
  RsEngine *engine;
  float signals[RS_INPUT_COUNT];
  float wanted_gain;
  float gain;
  uint32_t silent_blocks;
  uint32_t late_blocks;
  bool muting;
  RsMeters meters;
} audio;

RsStatus rs_player_load(const void *image, uint32_t length, RsEngine **engine) {
  uint32_t bytes;
  RsStatus status = rs_engine_measure(image, length, &bytes);
  if (status == RS_OK) {
    status = rs_settings_read(image, &settings);
    rs_inputs_start(&settings);
  }
  if (status != RS_OK) {
    return status;
  }
  return bytes > rs_board_facts()->ram_bytes
             ? RS_OUT_OF_MEMORY
             : rs_engine_load(image, length, rs_board_arena(bytes), bytes, engine);
}

RsStatus rs_player_start(const void *image, uint32_t length) {
  RsEngine *engine = NULL;
  RsStatus status = image ? rs_player_load(image, length, &engine) : RS_OK;
  if (!engine) {
    rs_settings_reset(&settings);
    rs_inputs_start(&settings);
  }
  rs_board_configure(&settings);
  rs_player_advance(0);

  rs_board_hold_audio(true);
  audio.engine = engine;
  audio.gain = 0.0f;
  audio.late_blocks = 0;
  audio.muting = false;
  rs_board_hold_audio(false);
  return status;
}

bool rs_player_mute(void) {
  rs_board_hold_audio(true);
  audio.muting = true;
  bool silent = !audio.engine && audio.silent_blocks >= FLUSH_BLOCKS;
  rs_board_hold_audio(false);
  return silent;
}

const RsInputs *rs_player_advance(uint32_t elapsed_ms) {
  const RsInputs *inputs = rs_inputs_advance(elapsed_ms);
  rs_board_hold_audio(true);
  __builtin_memcpy(audio.signals, inputs->signals, sizeof audio.signals);
  audio.wanted_gain = inputs->gain;
  rs_board_hold_audio(false);
  return inputs;
}

RsEngine *rs_player_engine(void) {
  return audio.engine;
}

RsMeters rs_player_take_meters(void) {
  rs_board_hold_audio(true);
  RsMeters meters = audio.meters;
  audio.meters = (RsMeters){0};
  rs_board_hold_audio(false);
  return meters;
}

RsPlayerState rs_player_state(void) {
  rs_board_hold_audio(true);
  RsPlayerState state = audio.late_blocks >= OVERLOAD_BLOCKS ? RS_OVERLOADED
                        : audio.engine && !audio.muting      ? RS_PLAYING
                                                             : RS_SILENT;
  rs_board_hold_audio(false);
  return state;
}

/* Returns the peak before clipping. */
static float convert(const float *from, int16_t *to, float gain, float gain_step, float peak) {
  for (int i = 0; i < RS_BLOCK; i++) {
    gain += gain_step;
    float sample = from[i] * gain;
    peak = rs_abs(sample) > peak ? rs_abs(sample) : peak;

    /* The offset makes the conversion, which cuts towards zero, round to the nearest step. */
    to[i] = (int16_t)((int32_t)(rs_clamp(sample, -1.0f, 1.0f) * 32767.0f + 32768.5f) - 32768);
  }
  return peak;
}

/* The pin has one channel and plays a sample's top eight bits. Half of their step is added so that
 * it rounds: otherwise the faintest sound would buzz between two widths. */
static void mix_for_pwm(int16_t *left, int16_t *right) {
  for (int i = 0; i < RS_BLOCK; i++) {
    int32_t mixed = (left[i] + right[i]) / 2 + 128;
    left[i] = right[i] = (int16_t)(mixed < INT16_MAX ? mixed : INT16_MAX);
  }
}

static void note_load(uint32_t cycles) {
  if (cycles > audio.meters.block_cycles) {
    audio.meters.block_cycles = cycles;
  }
  float allowed = (float)rs_board_facts()->clock_hz * (RS_BLOCK_SECONDS * OVERLOAD_SHARE);
  if (audio.late_blocks < OVERLOAD_BLOCKS) {
    audio.late_blocks = (float)cycles > allowed ? audio.late_blocks + 1 : 0;
  }
  audio.muting |= audio.late_blocks >= OVERLOAD_BLOCKS;
}

void rs_player_audio(int16_t *left, int16_t *right) {
  if (!audio.engine) {
    __builtin_memset(left, 0, RS_BLOCK * sizeof *left);
    __builtin_memset(right, 0, RS_BLOCK * sizeof *right);
    audio.silent_blocks += audio.silent_blocks < FLUSH_BLOCKS;
    return;
  }

  uint32_t started = rs_board_cycles();
  rs_engine_render(audio.engine, audio.signals);
  const float *bus = rs_engine_bus(audio.engine, (RsBus)settings.header.bus);
  float gain = rs_clamp(audio.muting ? 0.0f : audio.wanted_gain, audio.gain - FADE_STEP,
                        audio.gain + FADE_STEP);
  float step = (gain - audio.gain) * (1.0f / RS_BLOCK);
  float *peaks = audio.meters.peaks;
  peaks[0] = convert(bus, left, audio.gain, step, peaks[0]);
  peaks[1] = convert(bus + RS_BLOCK, right, audio.gain, step, peaks[1]);
  if (settings.header.output == RS_PWM) {
    mix_for_pwm(left, right);
  }
  audio.gain = gain;
  audio.silent_blocks = 0;
  if (audio.muting && gain == 0.0f) {
    audio.engine = NULL;
  }
  note_load(rs_board_cycles() - started);
}

// Arduino sketches for a Teensy 4, as the files of their folders.
import { formatCrc } from '../checksum.ts'
import { imageCrc } from '../patch/image.ts'
import { BOARDS, type BoardId } from './boards.ts'
import { arrayLines, commentText } from './c-text.ts'

export type Sketch = Map<string, string>

export const SKETCH_TARGETS = ['arduino', 'teensy32'] as const
export type SketchTarget = (typeof SKETCH_TARGETS)[number]

export interface Firmware {
  version: string
  /** The engine's and the firmware's sources, by their paths in the project. */
  sources: ReadonlyMap<string, string>
}

/** Arduino finds libraries by what a sketch includes, and compiles everything under src. */
const INCLUDES = [
  '#include <Audio.h>',
  '#include <FlexCAN_T4.h>',
  '',
  '#include "src/src-firmware/boards/teensy4/teensy4.h"',
]

const NEEDS_A_HOST =
  /^src-firmware\/((device|link|store|rehearsal|tuning)\.c|boards\/teensy4\/host\.cpp)$/

/** The nearest name that Arduino accepts for a sketch's folder and its main file. */
export function sketchName(wanted: string): string {
  const plain = wanted
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.-]+/g, '_')
  return plain.slice(0, 63).replace(/^[.-]+|\.+$/g, '') || 'revsmith'
}

function underSrc(sources: Iterable<[string, string]>): [string, string][] {
  return Array.from(sources, ([path, text]) => [`src/${path}`, text])
}

/** Takes patches over USB and plays the one that it has stored. */
export function firmwareSketch(name: string, { version, sources }: Firmware): Sketch {
  const main = [
    `// Revsmith firmware ${version} for the Teensy 4.0 and 4.1.`,
    ...INCLUDES,
    '',
    'void setup() {',
    `  rs_teensy_begin("${version}");`,
    '  rs_device_start();',
    '}',
    '',
    'void loop() {',
    '  rs_device_poll(rs_teensy_read_inputs());',
    '}',
    '',
  ]
  return new Map([[`${name}.ino`, main.join('\n')], ...underSrc(sources)])
}

function imageHeader(image: Uint8Array): string {
  const words = Array.from(new Uint32Array(image.slice().buffer), (word) => `0x${formatCrc(word)}`)
  return [
    '// The compiled patch. PROGMEM keeps it in flash, where the engine plays it in place.',
    'PROGMEM static const uint32_t PATCH_IMAGE[] = {',
    ...arrayLines(words, 8),
    '};',
    '',
  ].join('\n')
}

/** Plays one patch, which is part of the program. It has no serial link and never writes to flash. */
export function standAloneSketch(
  name: string,
  { version, sources }: Firmware,
  { patchName, image, board }: { patchName: string; image: Uint8Array; board: BoardId },
): Sketch {
  const main = [
    `// "${commentText(patchName)}", checksum ${formatCrc(imageCrc(image))}, exported by Revsmith ${version}.`,
    '//',
    `// Build it with Teensyduino for a ${BOARDS[board].label}, with the default options:`,
    `//   arduino-cli compile --fqbn ${BOARDS[board].fqbn} ${name}`,
    '//',
    '// Audio shield or I2S DAC: data 7, LRCLK 20, BCLK 21, MCLK 23. MQS: left 12, right 10.',
    '// PWM: 3, through an RC low-pass. Switches go from their pins to ground.',
    '// Potentiometers, between 3.3 V and ground: speed A2, throttle A3. CAN, listening only: RX 0.',
    '// The patch says which of these it uses. To supply signals from your own code, pass them to',
    '// rs_inputs_from_app() in loop(): see src/src-firmware/inputs.h.',
    ...INCLUDES,
    '#include "patch_image.h"',
    '',
    'void setup() {',
    `  rs_teensy_begin("${version}");`,
    '  bool is_whole = rs_image_verify(PATCH_IMAGE, sizeof PATCH_IMAGE) == RS_OK;',
    '  rs_player_start(is_whole ? PATCH_IMAGE : nullptr, sizeof PATCH_IMAGE);',
    '}',
    '',
    'void loop() {',
    '  rs_player_advance(rs_teensy_read_inputs());',
    '}',
    '',
  ]
  return new Map([
    [`${name}.ino`, main.join('\n')],
    ['patch_image.h', imageHeader(image)],
    ...underSrc([...sources].filter(([path]) => !NEEDS_A_HOST.test(path))),
  ])
}

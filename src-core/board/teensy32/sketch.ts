// The Teensy 3.2 cannot run the engine, which needs a floating-point unit. Its sketch is made of the
// Teensy Audio Library's own 16-bit objects instead, so it sounds alike but is not the same bit for bit.
import { channelsOfBus } from '../../engine/render.ts'
import { UserError } from '../../errors.ts'
import { compile } from '../../patch/compile.ts'
import { removeNodes } from '../../patch/edits.ts'
import type { Patch } from '../../patch/schema.ts'
import { TEENSY32_FQBN } from '../boards.ts'
import { commentText } from '../c-text.ts'
import { DEFAULT_BOARD_SETTINGS, OUTPUTS, type BoardSettings } from '../settings.ts'
import type { Sketch } from '../sketches.ts'
import type { SketchProgram } from './program.ts'
import { survey } from './survey.ts'
import { requireTranslatable, translate } from './translate.ts'

const CONTROLS_HEADER = 'revsmith_controls.h'

/** A waveform, with its block, takes about 0.7 KiB of the board's 64. */
const MOST_OBJECTS = 64

function mainFile(patchName: string, program: SketchProgram, hasShield: boolean): string {
  const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`)
  return [
    `// "${commentText(patchName)}", exported by Revsmith for a Teensy 3.2 at 96 MHz (${TEENSY32_FQBN}).`,
    '// Audio shield or I2S DAC: data 22, LRCLK 23, BCLK 9, MCLK 11.',
    '// Potentiometers, between 3.3 V and ground: speed A2, throttle A3.',
    ...['Audio', 'Wire', 'SPI', 'SD', 'SerialFlash'].map((library) => `#include <${library}.h>`),
    '',
    ...program.designToolBlock(hasShield ? [['AudioControlSGTL5000', 'codec']] : []),
    '',
    `#include "${CONTROLS_HEADER}"`,
    '',
    ...program.globals,
    '',
    '// Each knob runs from 0 to 1. The gains also carry the scale that keeps each link within 16 bits.',
    'void updateControls(float seconds, float speedKnob, float throttleKnob) {',
    ...indented(program.controls.slice(1)),
    '}',
    '',
    'void readKnobs(float seconds) {',
    '  updateControls(seconds, analogRead(A2) / 1023.0f, analogRead(A3) / 1023.0f);',
    '}',
    '',
    'void setup() {',
    '  readKnobs(0.003f);',
    ...indented(program.setup),
    `  AudioMemory(${program.objectCount + 8});`,
    ...(hasShield ? ['  codec.enable();', '  codec.volume(0.5f);'] : []),
    '}',
    '',
    '// Once a block, or as often as the time that the audio leaves allows.',
    'void loop() {',
    '  static uint32_t lastMicros = micros();',
    '  uint32_t elapsed = micros() - lastMicros;',
    '  if (elapsed >= 2900) {',
    '    lastMicros += elapsed;',
    '    readKnobs(elapsed * 1e-6f);',
    '  }',
    '}',
    '',
  ].join('\n')
}

function warningsFor({ inputs, output, switches = [] }: BoardSettings): string[] {
  return [
    ...(inputs === 'potentiometers' && switches.length === 0
      ? []
      : ['The Teensy 3.2 sketch takes its signals from the potentiometers only.']),
    ...(output === 'mqs' || output === 'pwm'
      ? [`The Teensy 3.2 sketch plays through I2S, not ${OUTPUTS[output]}.`]
      : []),
  ]
}

/** `controls` is the text of resources/boards/teensy32-controls.h. */
export function teensy32Sketch(
  name: string,
  whole: Patch,
  engine: WebAssembly.Module,
  controls: string,
): { files: Sketch; warnings: string[] } {
  const settings = whole.board ?? DEFAULT_BOARD_SETTINGS
  channelsOfBus(compile(whole), settings.bus)
  const unheard = whole.nodes.filter(
    ({ type, options }) => type === 'output' && (options.bus ?? 'exterior') !== settings.bus,
  )
  const patch = removeNodes(
    whole,
    unheard.map(({ id }) => id),
  )
  const program = compile(patch)
  requireTranslatable(patch, program)

  function requireRoom(objects: number): void {
    if (objects > MOST_OBJECTS)
      throw new UserError(
        `the patch needs ${objects} audio objects or more, and a Teensy 3.2 has room for ${MOST_OBJECTS}. Remove some nodes, or export for a Teensy 4.`,
      )
  }

  // The survey is slow, so a patch that is plainly too large is refused before it.
  requireRoom(program.steps.filter(({ operation }) => 'out' in operation.type.outputs).length)
  const sketch = translate(
    patch,
    program,
    settings,
    survey(engine, program, settings.potentiometers),
  )
  requireRoom(sketch.objectCount)
  const files = new Map([
    [`${name}.ino`, mainFile(patch.name, sketch, settings.output === 'shield')],
    [CONTROLS_HEADER, controls],
  ])
  return { files, warnings: warningsFor(settings) }
}

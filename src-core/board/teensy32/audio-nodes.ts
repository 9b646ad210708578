// Audio nodes as objects of the Teensy Audio Library.
import { dbToGain } from '../../dsp/levels.ts'
import { clamp } from '../../quantity.ts'
import { callOf, folded, gainOf, plus, times, type Expression } from './expressions.ts'
import { Constant, type SketchProgram, type Sound } from './program.ts'
import { constantCase, type Translation, type Translator } from './translation.ts'

/** Each wave's name in the library, and its height there beside the engine's. */
const WAVES: Record<string, [string, number]> = {
  sine: ['SINE', 1],
  triangle: ['TRIANGLE', 1],
  saw: ['BANDLIMIT_SAWTOOTH', 0.75],
  square: ['BANDLIMIT_SQUARE', 0.75],
  pulse: ['BANDLIMIT_PULSE', 0.3516],
}

/** The library's pink noise beside the engine's, in amplitude. */
const PINK_HEIGHT = 0.724

/** Its band-limited pulse sits this far below zero at every width, which a clipper would make heard. */
const PULSE_OFFSET = 0.1758

/** Adds any number of sounds, each at its gain, four at a time. */
export function mix(
  sketch: SketchProgram,
  id: string,
  parts: [Sound | undefined, Expression][],
  scale: number,
): Sound | undefined {
  const heard = parts.flatMap(([sound, gain]) =>
    sound ? [{ sound, gain: times(gain, sound.scale / scale) }] : [],
  )
  if (heard.length === 0) return undefined
  if (heard.length === 1) {
    const object = sketch.object('AudioAmplifier', id, [heard[0].sound.object])
    sketch.call(`${object.name}.gain`, heard[0].gain)
    return { object, scale }
  }
  const first = heard.slice(0, 4)
  const object = sketch.object(
    'AudioMixer4',
    id,
    first.map(({ sound }) => sound.object),
  )
  first.forEach(({ gain }, channel) =>
    sketch.call(`${object.name}.gain`, new Constant(`${channel}`), gain),
  )
  const rest = parts.filter(([sound]) => sound).slice(4)
  return rest.length > 0
    ? mix(sketch, id, [[{ object, scale }, 1], ...rest], scale)
    : { object, scale }
}

/** The same, except that one sound at a fixed gain needs only another scale, and no object. */
function blend(
  { sketch, operation, scaleFor }: Translation,
  parts: [Sound | undefined, Expression][],
  output = 0,
): Sound | undefined {
  const [[sound, gain] = [], ...others] = parts.filter(([each]) => each)
  if (sound && others.length === 0 && typeof gain === 'number' && gain > 0)
    return { ...sound, scale: sound.scale * gain }
  return mix(sketch, operation.id, parts, scaleFor(output))
}

function mixing(
  gainOfInput: (node: Translation, input: number) => Expression,
): Translator<Sound | undefined> {
  return (node) => [
    blend(
      node,
      node.inputs.map((sound, input) => [sound, sound ? gainOfInput(node, input) : 0]),
    ),
  ]
}

/** A source runs at its full height when it is at its loudest. */
function sourceLevel(
  { param, highest }: Translation,
  height: number,
): { amplitude: Expression; scale: number } {
  const scale = Math.max(1e-5, dbToGain(highest('levelDb')) * highest('amount')) / height
  return {
    amplitude: times(gainOf(param('levelDb')), param('amount'), 1 / (scale * height)),
    scale,
  }
}

function withTremolo(
  { sketch, operation: { id }, param, highest }: Translation,
  sound: Sound,
): Sound {
  if (highest('tremoloDepth') === 0) return sound
  const swing = sketch.object('AudioSynthWaveform', `${id} tremolo`)
  sketch.call(`${swing.name}.offset`, 0.5)
  sketch.call(`${swing.name}.frequency`, param('tremoloHz'))
  // At no amplitude the object would send nothing, not even its offset.
  sketch.call(
    `${swing.name}.amplitude`,
    folded('fmaxf', Math.max, times(0.5, param('tremoloDepth')), 1e-4),
  )
  return {
    object: sketch.object('AudioEffectMultiply', `${id} trembling`, [sound.object, swing]),
    scale: 2 * sound.scale,
  }
}

function filtering(
  setter: string,
  settings: (node: Translation) => Expression[],
): Translator<Sound | undefined> {
  return (node) => {
    const {
      sketch,
      operation,
      inputs: [input],
      option,
      highest,
      scaleFor,
    } = node
    if (!input) return [undefined]
    // A boost is made by cutting everything else, or the coefficients would not fit.
    const boost = /peak|Shelf/.test(option('mode')) ? dbToGain(Math.max(0, highest('gainDb'))) : 1
    const scale = Math.max(input.scale * boost, scaleFor(0))
    const object = sketch.object('AudioFilterBiquad', operation.id, [input.object])
    sketch.call(
      setter,
      new Constant(object.name),
      new Constant(constantCase(option('mode'))),
      ...settings(node),
      input.scale / scale,
    )
    return [{ object, scale }]
  }
}

function quarterSine(share: Expression): Expression {
  return folded('sinf', Math.sin, times(Math.PI / 2, share))
}

export const AUDIO_NODES: Record<string, Translator<Sound | undefined>> = {
  oscillator(node) {
    const {
      sketch,
      operation: { id },
      param,
      option,
    } = node
    const wave = option('wave') === 'pulse' && param('widthPct') === 50 ? 'square' : option('wave')
    const [name, height] = WAVES[wave]
    const object = sketch.object('AudioSynthWaveform', id)
    const hz = sketch.keep(`${id} hz`, times(param('frequencyHz'), param('ratio')))
    const { amplitude, scale } = sourceLevel(node, height)
    const isHigh = node.highest('frequencyHz') * node.highest('ratio') > 20_000
    const fade = isHigh
      ? folded('belowNyquist', (value) => clamp((22_000 - value) / 2000, 0, 1), hz)
      : 1
    sketch.call(`${object.name}.frequency`, hz)
    sketch.call(`${object.name}.amplitude`, times(amplitude, fade))
    if (wave === 'pulse') {
      sketch.call(`${object.name}.pulseWidth`, times(0.01, param('widthPct')))
      sketch.call(`${object.name}.offset`, times(PULSE_OFFSET, amplitude, fade))
    }
    sketch.call(`${object.name}.begin`, new Constant(`WAVEFORM_${name}`))
    return [withTremolo(node, { object, scale })]
  },

  noise(node) {
    const {
      sketch,
      operation: { id },
      option,
    } = node
    const colour = option('colour')
    const source = sketch.object(
      colour === 'pink' ? 'AudioSynthNoisePink' : 'AudioSynthNoiseWhite',
      id,
    )
    const { amplitude, scale } = sourceLevel(node, colour === 'pink' ? PINK_HEIGHT : 1)
    // Brown noise peaks above the white noise that it is made from.
    const room = colour === 'brown' ? 2 : 1
    sketch.call(`${source.name}.amplitude`, times(amplitude, 1 / room))
    if (colour !== 'brown') return [{ object: source, scale }]
    const object = sketch.object('AudioFilterBiquad', `${id} brown`, [source])
    sketch.call('setBrown', new Constant(object.name))
    return [{ object, scale: scale * room }]
  },

  /** The amplifier's own saturation does the clipping. */
  clip(node) {
    const {
      sketch,
      operation: { id },
      inputs: [input],
      param,
      option,
    } = node
    const isSoft = option('shape') === 'soft'
    const threshold = param('threshold')
    const perThreshold = folded('quotient', (a, b) => (b === 0 ? 0 : a / b), 1, threshold)
    const driven = mix(
      sketch,
      `${id} drive`,
      [[input, times(gainOf(param('driveDb')), perThreshold)]],
      isSoft ? 1.5 : 1,
    )
    if (!driven) return [undefined]
    const object = isSoft
      ? sketch.object('AudioEffectWaveshaper', `${id} shape`, [driven.object])
      : driven.object
    if (isSoft) sketch.call('setSoftClip', new Constant(object.name))
    return [blend(node, [[{ object, scale: 1 }, times(threshold, gainOf(param('levelDb')))]])]
  },

  'one-pole': filtering('setOnePole', ({ param }) => [param('cutoffHz')]),
  filter: filtering('setTwoPole', ({ param }) => ['cutoffHz', 'q', 'gainDb'].map(param)),
  biquad: filtering('setTwoPole', ({ param, option }) => {
    const hz = param('cutoffHz')
    const hasBand = ['bandPass', 'notch', 'peak', 'allPass'].includes(option('mode'))
    return [hz, hasBand ? callOf('bandQ', hz, param('bandwidthHz')) : Math.SQRT1_2, param('gainDb')]
  }),

  sum: mixing(() => 1),
  gain: mixing(({ param }) => times(gainOf(param('gainDb')), param('amount'))),
  mixer: mixing(({ param }, input) => gainOf(param(`level${input + 1}Db`))),
  crossfade: mixing(({ param, option }, input) => {
    const share = input === 0 ? plus(1, times(-1, param('position'))) : param('position')
    return option('law') === 'linear' ? share : quarterSine(share)
  }),
  pan: (node) =>
    [-0.5, 0.5].map((side, output) =>
      blend(
        node,
        [[node.inputs[0], quarterSine(plus(0.5, times(side, node.param('position'))))]],
        output,
      ),
    ),
}

import { describe, expect, it } from 'vitest'
import { dbToGain, gainToDb, peakOf } from '../../../src-core/dsp/levels.ts'
import { removeNodes } from '../../../src-core/patch/edits.ts'
import { readFactoryPreset } from '../../../src-main/library/factory-presets.ts'
import { BLOCK_S, onsetsS } from '../../support/node-rig.ts'
import { controlValues, renderPatch } from '../../support/patches.ts'
import { prominenceDb, soloed } from '../../support/presets.ts'
import { amplitudeAt, spectrum } from '../../support/sound.ts'

// The paper's listings, with throttle t and speed v from 0 to 1. A line is its frequency, its
// amplitude, and its tremolo's rate and swing.
const TURBINE_HZ = [309.7, 449.5, 558.8, 747.1, 1100]
const [TRIANGLE, SQUARE] = [8 / Math.PI ** 2, 4 / Math.PI]
const onePole = (hz, cornerHz) =>
  1 / Math.hypot(1, Math.tan((Math.PI * hz) / 44_100) / Math.tan((Math.PI * cornerHz) / 44_100))

function harmonicLines(t, amplitude = 0.01 + 0.09 * t) {
  const swing = Math.min(amplitude, 0.005 + 0.045 * t)
  const square = SQUARE * onePole(116 + 150 * t, 200)
  return [
    ...[1, TRIANGLE, 1, TRIANGLE].map((first, i) => [
      250 * (i + 1) * (1 + t),
      first * amplitude,
      4 + 2 * t,
      first * swing,
    ]),
    [3000 * (1 + t), TRIANGLE * (0.01 + 0.09 * t)],
    [116 + 150 * t, square * (0.1 + 0.02 * t), 2.5 + 7.5 * t, square * (0.05 + 0.01 * t)],
    [80 + 70 * t, 0.15 + 0.15 * t, 2.5 + 2.5 * t, 0.05 + 0.1 * t],
  ]
}

function jetLines(v) {
  return v === 0
    ? []
    : TURBINE_HZ.map((hz, i) => [hz * (1 + 9 * v), (0.1 * v * v) / [3, 3, 1.5, 2, 2][i]])
}

const LINES = {
  'moto-harmonic': (t) => harmonicLines(t),
  'moto-jet': (_, v) => jetLines(v),
  'moto-hybrid': (t, v) => [
    ...harmonicLines(t, Math.abs(0.01 + 0.09 * t - 0.08 * v) / (t >= v ? 1 : 4)),
    ...jetLines(v),
  ],
  'moto-final': (t) => [
    ...[150, 250, 350, 450, 600, 520].map((hz) => [
      hz * (1 + t),
      0.05,
      5 + 3 * t,
      0.025 + 0.025 * t,
    ]),
    [80 + 44 * t, SQUARE * (0.2 + 0.3 * t), 2.5 + 7.5 * t, SQUARE * (0.025 + 0.175 * t)],
  ],
}

const POINTS = [
  [0, 0],
  [0.5, 0.5],
  [1, 1],
  [1, 0],
  [0.25, 1],
]
const signals = (t, v) => ({ throttle: 100 * t, speed: 100 * v })

describe.each(Object.keys(LINES))('%s', (id) => {
  const { patch } = readFactoryPreset(id)
  const mixGain = dbToGain(patch.nodes.find((node) => node.id === 'mix').params.level1Db)
  const tonal = removeNodes(
    patch,
    patch.nodes.filter(({ type }) => type === 'noise' || type === 'clip').map((node) => node.id),
  )

  it.each(POINTS)('has the paper’s lines and tremolos at throttle %d and speed %d', (t, v) => {
    const sound = renderPatch(tonal, 2, signals(t, v))
    const errorDb = (hz, amplitude) =>
      Math.abs(
        gainToDb(
          amplitudeAt(sound, hz) /
            (mixGain * amplitude * (id === 'moto-final' ? 1 : onePole(hz, 11_000))),
        ),
      )
    const lines = LINES[id](t, v)
    if (lines.length === 0) expect(peakOf(sound)).toBe(0)
    for (const [hz, amplitude, rateHz, swing] of lines) {
      // The whistle shares its frequency with the third harmonic of the 1 kHz triangle.
      expect(errorDb(hz, amplitude), `${hz} Hz`).toBeLessThan(hz === 3000 * (1 + t) ? 1.2 : 0.3)
      for (const side of rateHz ? [-1, 1] : [])
        expect(errorDb(hz + side * rateHz, swing / 2), `${hz} Hz ${side * rateHz}`).toBeLessThan(
          0.6,
        )
    }
  })

  it.each(POINTS.slice(1, 3))(
    'lets them stand out of its noise at throttle %d and speed %d',
    (t, v) => {
      const heard = spectrum(renderPatch(patch, 23, signals(t, v)))
      for (const [hz] of LINES[id](t, v))
        expect(prominenceDb(heard, hz), `${hz} Hz`).toBeGreaterThan(6)
    },
  )
})

it.each([0.5, 1])('clips the final turbine at 30 %% of its sum, at speed %d', (v) => {
  const sound = renderPatch(
    soloed(readFactoryPreset('moto-final').patch, 'turbine-clip'),
    2,
    signals(0, v),
  )
  expect(peakOf(sound)).toBeCloseTo(0.3 * 0.2 * v * v * (0.5 + 0.25 + 0.5 + 0.4 + 0.4), 5)
  const amplitudes = TURBINE_HZ.map((hz) => amplitudeAt(sound, hz * (1 + 6 * v * v)))
  amplitudes.forEach((amplitude, i) =>
    expect(amplitude / amplitudes[0]).toBeCloseTo([1, 0.5, 1, 0.8, 0.8][i], 1),
  )
})

it.each([
  ['moto-harmonic', 5000, 2000, (t) => 4 + 4 * t],
  ['moto-hybrid', 5000, 2000, (t, v) => Math.abs(4 + 4 * t - 8 * v)],
  ['moto-final', 1500, 500, (t) => 4 + 3 * t],
])('swings the noise band of %s about %d Hz by %d Hz', (id, centreHz, swingHz, rateHzAt) => {
  for (const [t, v] of POINTS) {
    const band = controlValues(
      readFactoryPreset(id).patch,
      'band-swing',
      Math.round(3 / BLOCK_S),
      () => signals(t, v),
    )
    const rises = onsetsS(band.map((hz) => hz - centreHz))
    const rateHz = rises.length > 1 ? (rises.length - 1) / (rises.at(-1) - rises[0]) : 0
    expect(rateHz).toBeCloseTo(rateHzAt(t, v), 1)
    if (rateHz > 0) expect((Math.max(...band) - centreHz) / swingHz).toBeCloseTo(1, 2)
  }
})

it('answers the throttle twice as fast as speed in the final sound', () => {
  const { patch } = readFactoryPreset('moto-final')
  const blocksToRise = (id) =>
    controlValues(patch, id, 300, (s) => signals(Number(s > 0), Number(s > 0))).findIndex(
      (value) => value > 0.9,
    )
  expect(Math.abs(blocksToRise('speed') / blocksToRise('throttle') - 2)).toBeLessThan(0.15)
})

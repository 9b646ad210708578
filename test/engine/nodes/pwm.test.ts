import { expect, it } from 'vitest'
import { gainToDb, peakOf } from '../../../src-core/dsp/levels.ts'
import { strayDb } from '../../support/lines.ts'
import { fullSine, playThrough } from '../../support/node-rig.ts'
import { amplitudeAt } from '../../support/sound.ts'

const SILENCE = fullSine(100, -96)

function modulated(source, params, options = {}) {
  return playThrough({ type: 'pwm', params, options }, source, 0.6).subarray(4410)
}

/** The circuit, worked out edge by edge: the amplitude of one frequency over 0.1 s of pulses. */
function circuitAmplitude(toneHz, { carrierHz, cutoffHz }, alignment, hz) {
  const omega = 2 * Math.PI * hz
  let [re, im] = [0, 0]
  for (let period = 0; period < carrierHz / 10; period++) {
    const duty = 0.5 + 0.25 * Math.sin((2 * Math.PI * toneHz * period) / carrierHz)
    const rise = (period + (alignment === 'centre' ? (1 - duty) / 2 : 0)) / carrierHz
    const fall = rise + duty / carrierHz
    re += Math.cos(omega * rise) - Math.cos(omega * fall)
    im += Math.sin(omega * rise) - Math.sin(omega * fall)
  }
  return (40 * Math.hypot(re, im)) / omega / Math.hypot(1, hz / cutoffHz)
}

it.each([
  ['edge', 12_000, 4000],
  ['centre', 12_000, 4000],
  ['edge', 15_000, 500],
  ['edge', 12_000, 20_000],
])(
  'has the circuit’s tone, harmonic, carrier and sidebands: %s, %i Hz, RC at %i Hz',
  (alignment, carrierHz, cutoffHz) => {
    const params = { carrierHz, cutoffHz, bits: 16 }
    const sound = modulated(fullSine(1100, gainToDb(0.5)), params, { alignment })
    for (const hz of [
      1100,
      2200,
      carrierHz - 2200,
      carrierHz - 1100,
      carrierHz,
      carrierHz + 1100,
    ]) {
      const wanted = circuitAmplitude(1100, params, alignment, hz)
      expect(Math.abs(gainToDb(amplitudeAt(sound, hz) / wanted)), `${hz} Hz`).toBeLessThan(0.6)
    }
  },
)

it.each([31_250, 44_100, 45_000, 62_500, 250_000])(
  'lets nothing of a %i Hz carrier fold back',
  (carrierHz) => {
    const sound = modulated(fullSine(1000, -6), { carrierHz, bits: 16 })
    expect(strayDb(sound, [0, 1000, 2000, 3000, 4000])).toBeLessThan(-90)
  },
)

it('starts without a click', () => {
  expect(peakOf(playThrough({ type: 'pwm' }, SILENCE, 0.02))).toBeLessThan(0.02)
})

it('has only as many widths as its timer', () => {
  expect(amplitudeAt(modulated(fullSine(500, -25), { bits: 4 }), 500)).toBeLessThan(1e-5)
  expect(amplitudeAt(modulated(fullSine(500, -25), { bits: 8 }), 500)).toBeCloseTo(0.056, 2)
})

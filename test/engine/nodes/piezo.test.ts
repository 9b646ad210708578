import { expect, it } from 'vitest'
import { gainToDb } from '../../../src-core/dsp/levels.ts'
import { compile } from '../../../src-core/patch/compile.ts'
import { lineBetween } from '../../../src-core/patch/curve.ts'
import { strayDb } from '../../support/lines.ts'
import { renderNatively } from '../../support/native.ts'
import { EXAMPLE_DRIVE } from '../../support/node-examples.ts'
import { BLOCK_S, bySwitch, playSource, responseDb, switching } from '../../support/node-rig.ts'
import { buildPatch, renderPatch } from '../../support/patches.ts'
import { amplitudeAt, rmsDb } from '../../support/sound.ts'

/** The acceleration of a mass on a spring, against that at its resonance. */
function discGain(hz, q = 10) {
  const ratio = hz / 3800
  return ratio ** 2 / q / Math.hypot(1 - ratio ** 2, ratio / q)
}

it.each([500, 1900, 3600, 3800, 4000, 8000, 15_000])(
  'passes %i Hz from its input as a disc does',
  (hz) => {
    const measuredDb = responseDb({ type: 'piezo', params: { levelDb: 0 } }, hz)
    expect(Math.abs(measuredDb - gainToDb(discGain(hz)))).toBeLessThan(0.5)
  },
)

it.each([
  [3800, 0.5, 1],
  [1267, 0.5, 0.25],
  [950, 0.3, 0.5],
])('has the harmonics of a pulse at %i Hz, and no aliases', (frequencyHz, width, amount) => {
  const params = { frequencyHz, width, amount, levelDb: 0 }
  const sound = playSource({ type: 'piezo', params }).subarray(4410)
  for (const harmonic of [1, 3]) {
    const hz = harmonic * frequencyHz
    const pulse =
      (4 * amount * Math.abs(Math.sin(Math.PI * harmonic * width))) / (Math.PI * harmonic)
    expect(Math.abs(gainToDb(amplitudeAt(sound, hz) / (pulse * discGain(hz))))).toBeLessThan(0.5)
  }
  expect(
    strayDb(
      sound,
      Array.from({ length: 22 }, (_, k) => k * frequencyHz),
    ),
  ).toBeLessThan(-90)
})

it('rings on when the pulse stops, for as long as its Q says', () => {
  const piezo = { type: 'piezo', params: { q: 50 }, follows: { amount: bySwitch(1, 0) } }
  const sound = playSource(piezo, 0.2, switching(0.1))
  const levelDb = (start) => rmsDb(sound.subarray(start, start + 232))
  expect(levelDb(4900) - levelDb(4900 + 441)).toBeCloseTo(
    gainToDb(Math.exp((Math.PI * 3800 * 0.01) / 50)),
    0,
  )
})

// The contract wires every input, and so never hears the pulse.
it('pulses with the same bits in WebAssembly and in native code', () => {
  const frequencyHz = { signal: 'speed', ...lineBetween([0, 20], [120, 20_000]) }
  const patch = buildPatch({ disc: { type: 'piezo', follows: { frequencyHz } } }, ['disc > out'])
  expect(renderNatively(compile(patch).image, EXAMPLE_DRIVE, 140)).toEqual(
    renderPatch(patch, 140 * BLOCK_S, {}, { drive: EXAMPLE_DRIVE }),
  )
})

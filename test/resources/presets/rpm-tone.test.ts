import { expect, it } from 'vitest'
import { gainToDb } from '../../../src-core/dsp/levels.ts'
import { readFactoryPreset } from '../../../src-main/library/factory-presets.ts'
import { BLOCK_S, onsetsS } from '../../support/node-rig.ts'
import { controlValues, renderPatch } from '../../support/patches.ts'
import { amplitudeAt, bandDb, strongestHz } from '../../support/sound.ts'

const { patch } = readFactoryPreset('rpm-tone')

it.each([0, 3000, 6000, 12_000])('plays 10 + RPM / 30 Hz at %d rpm', (rpm) => {
  expect(Math.abs(strongestHz(renderPatch(patch, 2, { rpm })) - (10 + rpm / 30))).toBeLessThan(0.3)
})

it('is 3 dB down at 170 Hz', () => {
  const levelAt = (hz) => gainToDb(amplitudeAt(renderPatch(patch, 1, { rpm: 30 * (hz - 10) }), hz))
  expect(levelAt(170) - levelAt(900)).toBeCloseTo(-3.01 + 0.3, 1)
})

it('averages RPM over 200 ms', () => {
  const pitches = controlValues(patch, 'pitch', 100, (s) => ({ rpm: s > 0 ? 3000 : 0 }))
  const timeAt = (hz) => onsetsS(pitches.map((pitch) => pitch - hz))[0]
  expect(Math.abs(timeAt(85) - timeAt(35) - 0.1)).toBeLessThan(1.5 * BLOCK_S)
})

it('blips when the steering crosses or reaches zero, and not when it leaves or stays', () => {
  const steering = Float32Array.of(0, 30, 30, -30, -30, 0, 0, 0)
  const drive = { timeS: Float64Array.from(steering, (_, i) => i / 2), columns: { steering } }
  const sound = renderPatch(patch, 3.5, { rpm: 3000 }, { drive })
  const hisses = (half) =>
    bandDb(sound.subarray(22_050 * half, 22_050 * (half + 1)), 2000, 6000) > -70
  expect([0, 1, 2, 3, 4, 5, 6].filter(hisses)).toEqual([2, 5])
})

import { expect, it } from 'vitest'
import { convolver, pathImpulse, throughPath } from '../../../src-core/acoustic-path/filter.ts'
import { backgroundLoop, passBy } from '../../../src-core/acoustic-path/pass-by.ts'
import { parseResponseCurve } from '../../../src-core/acoustic-path/response-curve.ts'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { calibrateFrom } from '../../../src-core/meters/calibrator.ts'
import { whiteNoise } from '../../support/pressure.ts'
import { rmsDb, sine, strongestHz } from '../../support/sound.ts'

const POINTS = [
  [100, -20],
  [400, 0],
  [4000, 6],
]

function gainDb(path, bus, hz, rate) {
  const heard = throughPath(signalOf(sine(hz, 1, Math.SQRT2, rate), rate), path, bus)
  return rmsDb(heard.read(rate / 2, rate / 2))
}

it.each([44_100, 48_000])('follows a curve and the distance, or the cabin, at %i Hz', (rate) => {
  const cabin = { kind: 'impulse', name: 'echo', samples: [0.25, 0.25] }
  const path = { loudspeaker: { kind: 'curve', name: 'horn', points: POINTS }, cabin, distanceM: 4 }
  for (const [hz, db] of [
    [200, -10],
    [1265, 3],
    [8000, 6],
  ])
    expect(gainDb(path, 'exterior', hz, rate)).toBeCloseTo(db - 6.02, 1)
  expect(gainDb(path, 'interior', 11_025, rate)).toBeCloseTo(-9.03, 1)
})

it('convolves chunks of any size as one', () => {
  const impulse = pathImpulse(
    { cabin: { kind: 'impulse', samples: [1, ...Array(30_000).fill(0), -0.5] } },
    'interior',
    44_100,
  )
  const [noise, filter] = [whiteNoise(90, 2), convolver(impulse)]
  const heard = [0, 7, 50_000].flatMap((at, i, all) => [...filter(noise.subarray(at, all[i + 1]))])
  const errors = noise.map((sample, i) => heard[i] - sample + 0.5 * (noise[i - 30_001] ?? 0))
  expect(rmsDb(errors)).toBeLessThan(-100)
})

it('shifts a passing tone by Doppler’s formula, and fades it with distance', () => {
  const passage = { speedKmh: 72, distanceM: 2, closestAtS: 5 }
  const heard = passBy(signalOf(sine(1000, 10, Math.SQRT2), 44_100), passage)
  const at = (seconds, length) =>
    heard.read(Math.round((seconds - length / 2) * 44_100), length * 44_100)
  expect(Math.abs(strongestHz(at(2, 1)) - 1000 / (1 - 20 / 343))).toBeLessThan(1)
  expect(Math.abs(strongestHz(at(8, 1)) - 1000 / (1 + 20 / 343))).toBeLessThan(1)
  expect(rmsDb(at(5, 0.01))).toBeCloseTo(0, 1)
  const rangeM = Math.hypot(2, 60 / (1 + 20 / 343))
  expect(rmsDb(at(8, 0.1))).toBeCloseTo(20 * Math.log10(2 / rangeM), 0)
})

it('sets a background by its A-weighted level', () => {
  const loop = backgroundLoop(signalOf(sine(100, 2, 0.3, 48_000), 48_000), 44_100, 0.01)
  expect(rmsDb(loop)).toBeCloseTo(-40 + 19.1, 0)
})

it.each([
  '100,-20\n400,0\n4000,6',
  'Frequency (kHz);Phase;Level (dB)\r\n4;0;6,0\r\n0,1;0;-20,0\r\n0,4;0;0,0\r\n',
  'gain_db\tfrequency_hz\n0\t0\n-20\t100\n\t200\n0\t400\n6\t4000',
])('reads a curve as it was saved (%#)', (text) => {
  expect(parseResponseCurve(text, 'a').response.points).toEqual(POINTS)
})

it('takes a curve in dB SPL from its level at 1 kHz, and refuses what is no curve', () => {
  const { response, warnings } = parseResponseCurve('Hz,SPL\n100,70\n1000,88', 'a')
  expect(response.points).toEqual([
    [100, -18],
    [1000, 0],
  ])
  expect(warnings).toHaveLength(1)
  expect(() => parseResponseCurve('Hz,dB\n100,0', 'a')).toThrow(/two frequencies/)
  expect(() => parseResponseCurve('Hz,dB\n100,0\n200,loud', 'a')).toThrow(/line 3/)
})

it('calibrates by the tone alone, and not by noise', () => {
  const take = whiteNoise(70, 4, 44_100)
  take.set(sine(1000, 1.4, 0.1), 50_000)
  expect(calibrateFrom(signalOf(take, 44_100), 94)).toBeCloseTo(1.0024 / (0.1 / Math.SQRT2), 1)
  expect(() => calibrateFrom(signalOf(whiteNoise(70, 2), 48_000), 94)).toThrow(/not a calibrator/)
})

import { expect, it } from 'vitest'
import { checkPatch } from '../../../src-core/regulations/check-patch.ts'
import { verdictReport } from '../../../src-core/regulations/report.ts'
import { findShift, toneFrame } from '../../../src-core/regulations/shift.ts'
import { TestStand } from '../../../src-core/regulations/test-stand.ts'
import { factoryVehicles } from '../../../src-main/drives/factory.ts'
import { readFactoryPreset } from '../../../src-main/library/factory-presets.ts'
import {
  bySpeed,
  failures,
  FMVSS,
  patchOfSources,
  R138,
  rigOf,
  sineAt,
} from '../../support/rules.ts'

const SAW = { options: { wave: 'saw' } }
const NOISE = ['noise', { params: { levelDb: -30 }, options: { colour: 'pink' } }]
const rising = (hz, pct) => bySpeed([5, hz], [105, hz * (1 + pct)])

it.each([
  ['500, 520, 540 and 560 Hz', [sineAt(rising(500, 0.8), 60)], 0.8],
  ['0.8 % of the frequency at rest', [sineAt(bySpeed([0, 500], [100, 900]), 60)], 0.769],
  ['a tone that stops rising', [sineAt(bySpeed([5, 500], [15, 550]), 60)], 0.667],
  ['a tone that falls', [sineAt(rising(1000, -0.9), 60)], -0.9],
  ['a steady comb', [sineAt(100, 70, SAW)], 0],
  ['a slowly rising comb', [sineAt(rising(200, 0.3), 70, SAW)], 0.3],
  ['a comb in step with speed', [sineAt(bySpeed([1, 40], [100, 4000]), 70, SAW)], 20],
  ['a faint tone among steady ones', [sineAt(rising(830, 1), 48), sineAt(110, 66, SAW), NOISE], 1],
  ['noise', [NOISE], undefined],
])('finds the shift of %s, with and without the speeds between', (_, sources, expected) => {
  const frames = new TestStand(patchOfSources(...sources), rigOf()).toneFrames([5, 10, 15, 20])
  for (const used of [frames, frames.filter(({ judged }) => judged)]) {
    const found = findShift(used)?.pctPerKmh
    if (expected === undefined) expect(found).toBeUndefined()
    else expect(Math.abs(found - expected)).toBeLessThanOrEqual(0.001 + 0.01 * Math.abs(expected))
  }
})

it('does not join the chance peaks of a dense, steady sound into a shifting tone', () => {
  const stand = new TestStand(readFactoryPreset('moto-hybrid').patch, rigOf())
  const frames = [5, 10, 15, 20].map((kmh) => toneFrame(kmh, true, stand.spectrumAt(kmh, true)))
  expect(findShift(frames).pctPerKmh).toBeLessThan(0.1)
})

// In first gear the saloon turns 874 rpm at 10 km/h, and below that it idles.
it.each([
  [800, (100 * (874 / 810 - 1)) / 5],
  [1000, 0],
])('follows one order of an engine that leaves an idle of %i rpm', (idleRpm, expected) => {
  const saloon = factoryVehicles().find(({ id }) => id === 'petrol-saloon').vehicle
  const vehicle = { ...saloon, gearbox: { ...saloon.gearbox, idleRpm } }
  const stand = new TestStand(readFactoryPreset('inline-four').patch, rigOf({ vehicle }))
  const frames = stand.toneFrames([5, 10, 15, 20])
  expect(Math.abs(findShift(frames).pctPerKmh - expected)).toBeLessThan(0.1)

  // With no RPM to go by the order may be lost, but the idle's harmonics are no rising tone.
  const blind = findShift(frames.map((frame) => ({ ...frame, rpm: undefined })))
  expect(blind?.pctPerKmh ?? 0).toBeLessThan(expected + 0.1)
})

const LEGAL = patchOfSources(sineAt(1000, 60), sineAt(rising(2300, 1), 52))

it('reads a rendered level through the calibration and the path', () => {
  const direct = checkPatch(LEGAL, [R138], rigOf())
  expect(failures(direct)).toEqual([])
  expect(direct.rules[0].conditions[0].bandsDb[8]).toBeCloseTo(60, 1)
  const loudspeaker = {
    kind: 'curve',
    name: 'dull',
    points: [
      [1100, 0],
      [2000, -20],
    ],
  }
  const far = checkPatch(
    LEGAL,
    [R138],
    rigOf({ fullScalePa: 4, path: { loudspeaker, distanceM: 4 } }),
  )
  expect(far.rules[0].conditions[0].bandsDb[8]).toBeCloseTo(66, 0)
  expect(failures(far)).toEqual(['R138: 20 km/h, two bands'])
})

it('reads a little less from a vehicle that drives up to the microphone', () => {
  const [standing, moving] = [false, true].map(
    (isMoving) =>
      checkPatch(LEGAL, [R138], rigOf({ moving: isMoving })).rules[0].conditions[1].overallDb,
  )
  expect(standing - moving).toBeGreaterThan(0.3)
  expect(standing - moving).toBeLessThan(1.2)
})

it('shows a dip between the test speeds, and keeps names as text in the report', () => {
  const [type, settings] = sineAt(1000, 60)
  const amount = bySpeed([12, 1], [13, 0], [15, 0], [16, 1])
  const dipping = patchOfSources(
    [type, { ...settings, follows: { amount } }],
    sineAt(rising(2300, 1), 56),
  )
  const verdict = checkPatch(
    { ...dipping, name: '<img src=x>' },
    [R138],
    rigOf({ fullScalePa: undefined }),
  )
  expect(verdict).toMatchObject({ pass: true, rules: [{ dipsKmh: [[13, 15]] }] })
  const report = verdictReport(verdict, new Date(0))
  for (const part of [
    '13 to 15 km/h',
    'Uncalibrated',
    'not a certificate',
    '<svg',
    verdict.checksum,
  ])
    expect(report).toContain(part)
  expect(report).not.toMatch(/<img|NaN|undefined/)
})

it('does not count one loud tone as two bands', () => {
  const { checks } = checkPatch(patchOfSources(sineAt(1000, 74)), [R138], rigOf())
  expect(checks.filter(({ kind, pass }) => kind === 'bands' && pass)).toEqual([])
})

it('fails silence with figures, not NaN', () => {
  const { checks } = checkPatch(patchOfSources(sineAt(1000, -5)), [R138, FMVSS], rigOf())
  expect(checks.filter(({ pass }) => pass).map(({ kind }) => kind)).toEqual(['maximum', 'maximum'])
  expect(checks.every(({ value, margin }) => Number.isFinite(value + margin))).toBe(true)
})

it.each([
  ['avas-europe', [R138]],
  ['avas-usa', [FMVSS]],
  ['avas-world', [R138, FMVSS]],
])('ships %s, which passes with no dips', (id, rules) => {
  const verdict = checkPatch({ ...readFactoryPreset(id).patch, seed: 99 }, rules, rigOf())
  expect(failures(verdict)).toEqual([])
  expect(verdict.rules.flatMap(({ dipsKmh }) => dipsKmh)).toEqual([])
})

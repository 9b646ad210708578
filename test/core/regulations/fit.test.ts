import { expect, it } from 'vitest'
import { renderAll } from '../../../src-core/engine/render.ts'
import { compile } from '../../../src-core/patch/compile.ts'
import { checkPatch } from '../../../src-core/regulations/check-patch.ts'
import { fitPatch } from '../../../src-core/regulations/fit/fit.ts'
import { leastLevelMarginOf } from '../../../src-core/regulations/verdict.ts'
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

const RISING = bySpeed([5, 2300], [105, 4600])
const added = ({ nodes }) => nodes.filter(({ id }) => id.startsWith('fit-')).map(({ type }) => type)

function fitted(patch, rules, marginDb, rig = rigOf()) {
  const fit = fitPatch(patch, rules, rig, marginDb)
  const verdict = checkPatch({ ...fit.patch, seed: 4242 }, rules, rig)
  expect(failures(verdict)).toEqual([])
  expect(leastLevelMarginOf(verdict.checks)).toBeGreaterThanOrEqual(marginDb)
  const labels = fit.patch.nodes.flatMap(({ id, label }) => (id.startsWith('fit-') ? label : []))
  expect(new Set(labels).size).toBe(labels.length)
  return { ...fit, verdict }
}

it('only turns up a sound that is too quiet, no more than needed, and only at low speed', () => {
  const quiet = patchOfSources(sineAt(1000, 45), sineAt(RISING, 42))
  const { patch, verdict } = fitted(quiet, [R138], 3)
  expect(added(patch)).toEqual(['gain'])
  expect(leastLevelMarginOf(verdict.checks)).toBeLessThan(4)
  const atSpeed = (one) =>
    renderAll(rigOf().engine, compile(one), { frames: 1000, held: { speed: 60 } })
  expect(atSpeed(patch)).toEqual(atSpeed(quiet))
  expect(fitPatch(patch, [R138], rigOf(), 3)).toEqual({ patch, changes: [] })
})

it('boosts a band where more level would pass the maximum', () => {
  const lopsided = patchOfSources(sineAt(bySpeed([5, 930], [20, 1056]), 72), sineAt(2500, 37))
  const { patch } = fitted(lopsided, [R138], 1)
  expect(added(patch)).toContain('filter')
  expect(added(patch)).not.toContain('noise')
})

it('adds noise to one steady sine, on both sides of a stereo bus', () => {
  const mono = patchOfSources(sineAt(500, 60))
  const wires = ['left', 'right'].map((port) => ({ ...mono.wires[0], to: { node: 'out', port } }))
  const { patch } = fitted({ ...mono, wires }, [FMVSS], 1, rigOf({ fullScalePa: 2 }))
  expect(added(patch)).toContain('noise')
}, 120_000)

it('makes a motorcycle that is silent at rest pass both rules', () => {
  const { verdict } = fitted(readFactoryPreset('moto-jet').patch, [R138, FMVSS], 1)
  expect(verdict.rules.flatMap(({ dipsKmh }) => dipsKmh)).toEqual([])
}, 120_000)

it.each([
  ['the limits leave no room', 1, 12],
  ['the loudspeaker is too weak', 0.005, 1],
])('says that no change exists where %s', (_, fullScalePa, marginDb) => {
  const patch = patchOfSources(sineAt(1000, 70), sineAt(RISING, 70))
  expect(() => fitPatch(patch, [R138], rigOf({ fullScalePa }), marginDb)).toThrow(/^No change/)
})

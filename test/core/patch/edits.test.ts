import fc from 'fast-check'
import { expect, it } from 'vitest'
import { connect, findNode, removeNodes, setParam } from '../../../src-core/patch/edits.ts'
import { findProblems } from '../../../src-core/patch/problems.ts'
import { arbitraryEdit, arbitraryPatch } from '../../support/arbitrary-patch.ts'
import { buildPatch, wire } from '../../support/patches.ts'

const NODES = {
  tone: { type: 'oscillator' },
  filter: { type: 'filter' },
  gain: { type: 'gain' },
  speed: { type: 'signal' },
  rpm: { type: 'signal' },
}

it('never changes the patch it is given, and never makes a sound patch unsound', () => {
  fc.assert(
    fc.property(arbitraryPatch, arbitraryEdit, (patch, edit) => {
      const before = JSON.stringify([patch.nodes, patch.wires, Object.keys(patch.audio)])
      expect(findProblems(edit(patch))).toEqual([])
      expect(JSON.stringify([patch.nodes, patch.wires, Object.keys(patch.audio)])).toBe(before)
    }),
  )
})

it.each([
  ['tone > filter:cutoffHz', /sends audio, but .* takes a control value/],
  ['speed:value > filter', /sends a control value, but .* takes audio/],
  ['tone > filter', /already wired/],
  ['gain > filter', /Filter → Gain → Filter is a feedback loop without a delay/],
  ['gain > gain', /feedback loop without a delay/],
  ['tone > filter:constructor', /has no input "constructor"/],
])('refuses %s with the reason', (text, reason) => {
  expect(() => connect(buildPatch(NODES, ['tone > filter', 'filter > gain']), wire(text))).toThrow(
    reason,
  )
})

it('lets a second wire into a parameter replace the first', () => {
  expect(buildPatch(NODES, ['speed:value > gain:amount', 'rpm:value > gain:amount']).wires).toEqual(
    [wire('rpm:value > gain:amount')],
  )
})

it('limits a parameter to its range', () => {
  expect(
    findNode(setParam(buildPatch(NODES, []), 'filter', 'cutoffHz', 1e6), 'filter').params.cutoffHz,
  ).toBe(20_000)
})

it('holds shared audio once, until its last node is removed', () => {
  const voice = { type: 'granular', samples: new Int16Array(5000).fill(7) }
  const patch = buildPatch({ a: voice, b: voice }, ['a > out'])
  expect(Object.keys(patch.audio)).toHaveLength(1)
  expect(Object.keys(removeNodes(patch, ['a']).audio)).toHaveLength(1)
  expect(removeNodes(patch, ['a', 'b'])).toMatchObject({
    wires: [],
    audio: expect.toSatisfy((audio) => Object.keys(audio).length === 0),
  })
})

import { expect, it } from 'vitest'
import { renderAll } from '../../../src-core/engine/render.ts'
import { compile, compileLive } from '../../../src-core/patch/compile.ts'
import { removeNodes, updateNode } from '../../../src-core/patch/edits.ts'
import { buildPatch, ENGINE, wire } from '../../support/patches.ts'
import { amplitudeAt } from '../../support/sound.ts'

const PATCH = buildPatch(
  {
    tone: { type: 'oscillator', params: { levelDb: 0 } },
    a: { type: 'gain' },
    b: { type: 'filter' },
  },
  ['tone > out', 'tone > a', 'a > b', 'b > out'],
)
const withB = (change) => updateNode(PATCH, 'b', () => change)

it.each([
  ['an unknown node', withB({ type: 'flanger' }), /unknown node type "flanger"/],
  ['an unknown parameter', withB({ params: { colour: 1 } }), /no parameter "colour"/],
  ['a value out of range', withB({ params: { q: 900 } }), /Resonance at 900, outside 0.1 to 40/],
  ['an unknown choice', withB({ options: { mode: 'warm' } }), /Mode "warm". Choose from lowPass/],
  [
    'a voice without audio',
    withB({ type: 'granular', params: {}, options: {} }),
    /has no recording/,
  ],
  ['a loop', { ...PATCH, wires: [...PATCH.wires, wire('b > a')] }, /feedback loop without a delay/],
  [
    'a wire from nowhere',
    { ...PATCH, wires: [...PATCH.wires, wire('gone > b')] },
    /"gone", which is not in the patch/,
  ],
])('refuses to ship %s, while the editor plays the rest', (_, patch, cause) => {
  expect(() => compile(patch)).toThrow(cause)
  const live = compileLive(patch)
  expect(live.problems).toEqual([
    { nodeId: expect.stringMatching(/^[ab]$/), message: expect.stringMatching(cause) },
  ])
  expect(amplitudeAt(renderAll(ENGINE, live, { frames: 22_050 })[0], 220)).toBeCloseTo(1, 3)
})

it('refuses to ship a patch without an output', () => {
  expect(() => compile(removeNodes(PATCH, ['out']))).toThrow(/no Output node/)
})

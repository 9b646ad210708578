import { expect, it } from 'vitest'
import {
  drawStroke,
  normaliseCycle,
  resizeCycle,
  smoothCycle,
} from '../../../src-core/tables/cycle-edits.ts'
import { cycleOf, standardCycle } from '../../../src-core/tables/cycle.ts'
import { largestError } from '../../support/node-rig.ts'

const FLAT = cycleOf(new Float32Array(16))

it('fills every entry under a stroke in either direction, within full scale', () => {
  expect(drawStroke(FLAT, [5, 1.5], [1, -0.5]).samples.slice(0, 7)).toEqual([
    0, -0.5, 0, 0.5, 1, 1, 0,
  ])
  expect(drawStroke(FLAT, [2, 0.1], [2, 0.3]).samples.slice(1, 4)).toEqual([0, 0.3, 0])
})

it('keeps the shape at another size', () => {
  for (const length of [16, 1024])
    expect(
      largestError(
        resizeCycle(standardCycle('triangle', 64), length).samples,
        (i) => standardCycle('triangle', length).samples[i],
      ),
    ).toBeLessThan(1e-4)
})

it('smooths across the join', () => {
  const { samples } = smoothCycle(drawStroke(FLAT, [0, 1], [0, 1]))
  expect([samples[15], samples[0], samples[1], samples[2]]).toEqual([0.25, 0.5, 0.25, 0])
})

it('normalises about the mean, and leaves a flat line flat', () => {
  const square = standardCycle('square', 16)
  expect(normaliseCycle(cycleOf(square.samples.map((sample) => 0.3 + sample / 10)))).toEqual(square)
  expect(normaliseCycle(cycleOf(FLAT.samples.map(() => 0.3)))).toEqual(FLAT)
})

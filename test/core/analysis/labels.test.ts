import { expect, it } from 'vitest'
import { levelTicks } from '../../../src-core/analysis/axis-labels.ts'
import { labelRows } from '../../../src-core/analysis/label-rows.ts'
import { spectrumPeaks } from '../../../src-core/analysis/spectrum-peaks.ts'

it('puts a label in the first row that has room, or leaves it out', () => {
  const labels = [0, 10, 20, 50, 55].map((left) => ({ left, width: 50 }))
  expect(labelRows(labels, 2)).toEqual([0, 1, undefined, 0, undefined])
})

it('gives even a low colour scale two labels', () => {
  const scale = { lowDb: -85, highDb: -5 }
  expect(levelTicks(scale, 150)).toEqual([-80, -60, -40, -20])
  expect(levelTicks(scale, 60)).toEqual([-85, -5])
})

it('lists no peak that is only the residue of rounding under a broad sound', () => {
  const levelsDb = new Float32Array(1000).fill(-170).fill(-24, 0, 200)
  const found = (levelDb) =>
    spectrumPeaks({ binHz: 1, resolutionHz: 1 }, levelsDb.with(600, levelDb)).map(({ hz }) => hz)
  expect([found(-142), found(-110)]).toEqual([[], [600]])
})

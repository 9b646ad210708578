import { expect, it } from 'vitest'
import { thirdOctaveBands } from '../../../src-core/dsp/third-octaves.ts'

it('names the bands as IEC 61260-1 does', () => {
  expect(thirdOctaveBands(20, 200).map((band) => band.nominalHz)).toEqual([
    20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200,
  ])
  expect(thirdOctaveBands()).toHaveLength(31)
})

it('has the exact base-10 centres and edges', () => {
  const bands = thirdOctaveBands(160, 5000)
  expect(bands[0].centreHz).toBeCloseTo(158.5, 1)
  expect(bands[0].lowHz).toBeCloseTo(141.3, 1)
  expect(bands.at(-1).highHz).toBeCloseTo(5623.4, 1)
  expect(bands.slice(1).map((band) => band.lowHz)).toEqual(bands.slice(0, -1).map((b) => b.highHz))
})

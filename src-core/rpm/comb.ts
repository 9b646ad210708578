import { inverseRealFft, nextPowerOfTwo, realFft } from '../dsp/fft.ts'
import { CELL } from './peak-map.ts'

/** Weights at multiples of a candidate's cycle rate. Offsets are in cells, from half that rate. */
export interface Comb {
  offsets: Int32Array
  weights: Float32Array
}

type Tooth = readonly [harmonic: number, weight: number]

export interface CombShape {
  firings: number
  /** How many harmonics of the cycle it holds, and how many of the firing. */
  harmonics: number
  firingHarmonics: number
}

const FIRING_WEIGHT = 0.45

/** One bank of a V or flat engine may well be as loud as the whole. */
const BANK_ALLOWANCE = 1.3

function combOf(teeth: readonly Tooth[], scaleOf: (weights: number[]) => number): Comb {
  const byOffset = new Map<number, number>()
  for (const [harmonic, weight] of teeth) {
    const offset = Math.round(Math.log(2 * harmonic) / CELL)
    byOffset.set(offset, (byOffset.get(offset) ?? 0) + weight)
  }
  const scale = scaleOf([...byOffset.values()])
  return {
    offsets: Int32Array.from(byOffset.keys()),
    weights: Float32Array.from(byOffset.values(), (weight) => weight / scale),
  }
}

function withGaps([harmonic, weight]: Tooth, gap: number): Tooth[] {
  return [
    [harmonic, weight],
    [harmonic - gap, -weight / 2],
    [harmonic + gap, -weight / 2],
  ]
}

function firingTeeth({ firings, firingHarmonics }: CombShape): Tooth[] {
  return Array.from({ length: firingHarmonics }, (_, i) => [(i + 1) * firings, (i + 1) ** -0.7])
}

/** Rewards every harmonic of the cycle and the firing harmonics most, less the gaps between. Noise scores about ±1. */
export function harmonicComb(shape: CombShape): Comb {
  const { firings, harmonics } = shape
  const fine = Array.from({ length: harmonics }, (_, i): Tooth => [
    i + 1,
    (i + 1 + firings) ** -0.5,
  ])
  const teeth = [
    ...fine.flatMap((tooth) => withGaps(tooth, 0.5)),
    ...firingTeeth(shape).flatMap(([harmonic, weight]) =>
      [0.5, firings / 2].flatMap((gap) => withGaps([harmonic, FIRING_WEIGHT * weight], gap)),
    ),
  ]
  return combOf(teeth, (weights) => Math.hypot(...weights))
}

/**
 * By how much the firing harmonics stand above the points a half, a third or a quarter of the way to the next,
 * and above their neighbours.
 * At a multiple of the true speed every tooth can land on a line, but one of these then reads zero.
 */
export function emphasisCombs(shape: CombShape): (Comb & { allowance: number })[] {
  const { firings } = shape
  const gaps = new Set([
    firings / 2,
    firings / 3,
    Math.max(0.5, firings / 4),
    Math.min(1, firings / 2),
  ])
  return [...gaps].map((gap) => ({
    allowance: gap === firings / 2 && firings > 4 ? BANK_ALLOWANCE : 0,
    ...combOf(
      firingTeeth(shape).flatMap((tooth) => withGaps(tooth, gap)),
      () => firingTeeth(shape).reduce((sum, [, weight]) => sum + weight, 0),
    ),
  }))
}

/**
 * By how much every second, or every third, harmonic between the firings stands above the gaps, and by how much the
 * others do. At a half or a third of the true speed the first are lines and the others are not.
 */
export function sparsityCombs({ firings, harmonics }: CombShape): [some: Comb, others: Comb][] {
  const between = Array.from({ length: harmonics }, (_, i) => i + 1).filter(
    (harmonic) => harmonic % firings > 0,
  )
  const meanOf = (chosen: number[]): Comb =>
    combOf(
      chosen.flatMap((harmonic) => withGaps([harmonic, 1], 0.5)),
      () => chosen.length,
    )
  return [2, 3]
    .filter((divisor) => between.some((harmonic) => harmonic % divisor === 0))
    .map((divisor) => [
      meanOf(between.filter((harmonic) => harmonic % divisor === 0)),
      meanOf(between.filter((harmonic) => harmonic % divisor > 0)),
    ])
}

export function combAt({ offsets, weights }: Comb, cells: Float32Array, first: number): number {
  let score = 0
  for (let tooth = 0; tooth < offsets.length; tooth++)
    score += weights[tooth] * cells[first + offsets[tooth]]
  return score
}

/** `combAt` for every first cell at once, as a correlation. The result's memory is reused by the next call. */
export function combSweeper(
  { offsets, weights }: Comb,
  cellCount: number,
): (cells: Float32Array) => Float32Array {
  const size = nextPowerOfTwo(cellCount)
  const [kernel, work] = [new Float32Array(size), new Float32Array(size)]
  offsets.forEach((offset, tooth) => (kernel[offset] = weights[tooth] / size))
  realFft(kernel)
  return (cells) => {
    work.fill(0, cellCount).set(cells)
    realFft(work)
    work[0] *= kernel[0]
    work[1] *= kernel[1]
    for (let at = 2; at < size; at += 2) {
      const real = work[at] * kernel[at] + work[at + 1] * kernel[at + 1]
      work[at + 1] = work[at + 1] * kernel[at] - work[at] * kernel[at + 1]
      work[at] = real
    }
    return inverseRealFft(work)
  }
}

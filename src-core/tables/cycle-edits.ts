import { peakOf } from '../dsp/levels.ts'
import { cycleOf, type Cycle } from './cycle.ts'

export type CyclePoint = readonly [index: number, value: number]

/** A straight stroke, so that a fast drag leaves no gaps. */
export function drawStroke(
  { samples }: Cycle,
  [from, fromValue]: CyclePoint,
  [to, toValue]: CyclePoint,
): Cycle {
  return cycleOf(
    samples.map((sample, i) => {
      if (i === to) return toValue
      const share = (i - from) / (to - from)
      return share >= 0 && share <= 1 ? fromValue + share * (toValue - fromValue) : sample
    }),
  )
}

function valueAround({ samples }: Cycle, position: number): number {
  const index = Math.floor(position)
  const at = (i: number): number => samples[(i + samples.length) % samples.length]
  return at(index) + (at(index + 1) - at(index)) * (position - index)
}

export function resizeCycle(cycle: Cycle, length: number): Cycle {
  const stride = cycle.samples.length / length
  return cycleOf(Array.from({ length }, (_, i) => valueAround(cycle, i * stride)))
}

/** A triangular mean over about a thirtieth of the cycle, which also joins its two ends. */
export function smoothCycle(cycle: Cycle): Cycle {
  const reach = Math.max(2, cycle.samples.length / 64)
  return cycleOf(
    cycle.samples.map((_, i) => {
      let sum = 0
      for (let offset = 1 - reach; offset < reach; offset++)
        sum += (reach - Math.abs(offset)) * valueAround(cycle, i + offset)
      return sum / reach ** 2
    }),
  )
}

/** Centred on zero and as tall as the table. */
export function normaliseCycle({ samples }: Cycle): Cycle {
  const mean = samples.reduce((sum, sample) => sum + sample) / samples.length
  const centred = samples.map((sample) => sample - mean)
  const peak = peakOf(centred)
  return cycleOf(centred.map((sample) => (peak > 1e-9 ? sample / peak : 0)))
}

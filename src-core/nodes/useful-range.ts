import type { Quantity } from '../quantity.ts'

/** The limit of a parameter that takes the unit of whatever it is wired to. */
export const UNBOUNDED = 1e9

/** What a slider or an axis should span: the declared or the usual range, or else a round one with room above the values. */
export function usefulRange<Range extends Quantity>(
  range: Range,
  values: readonly number[],
): Range {
  const { usualMax } = range
  if (range.max < UNBOUNDED && !usualMax) return range
  const size = Math.max(...values.map(Math.abs)) || 0.5
  if (usualMax && size <= usualMax) return { ...range, max: usualMax }
  const power = 10 ** Math.floor(Math.log10(size))
  const factor = [2, 5, 10].find((candidate) => candidate * power >= 1.5 * size) ?? 20
  const max = Math.min(range.max, factor * power)
  return { ...range, min: Math.min(...values) < 0 ? Math.max(range.min, -max) : 0, max }
}

import type { Quantity } from '../quantity.ts'

/** The limit of a parameter that takes the unit of whatever it is wired to. */
export const UNBOUNDED = 1e9

/** What a slider or an axis should span: the declared range, or where that is unbounded a round one with room above the values. */
export function usefulRange<Range extends Quantity>(
  range: Range,
  values: readonly number[],
): Range {
  if (range.max < UNBOUNDED) return range
  const size = Math.max(...values.map(Math.abs)) || 0.5
  const power = 10 ** Math.floor(Math.log10(size))
  const factor = [2, 5, 10].find((candidate) => candidate * power >= 1.5 * size) ?? 20
  const max = Math.min(range.max, factor * power)
  return { ...range, min: Math.min(...values) < 0 ? Math.max(range.min, -max) : 0, max }
}

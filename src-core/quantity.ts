/** A range of values with a unit, as a slider or an axis shows it. */
export interface Quantity {
  min: number
  max: number
  unit: string
  /** How a slider spreads the range. `log` needs a minimum above zero. */
  scale?: 'log'
  /** Where a slider ends while the value allows, if `max` is far beyond everyday use. */
  usualMax?: number
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value))
}

export function rounded(value: number, decimals: number): number {
  return Number(value.toFixed(decimals))
}

/** From 0 at the minimum to 1 at the maximum. */
export function positionOf(value: number, { min, max, scale }: Quantity): number {
  const held = clamp(value, min, max)
  return scale === 'log'
    ? Math.log(held / min) / Math.log(max / min)
    : (held - min) / (max - min || 1)
}

/** The value at a position, without digits finer than anyone can drag. */
export function valueAt(position: number, { min, max, scale }: Quantity): number {
  const share = clamp(position, 0, 1)
  if (scale === 'log') return clamp(Number((min * (max / min) ** share).toPrecision(4)), min, max)
  const decimals = clamp(3 - Math.floor(Math.log10(max - min)), 0, 20)
  return clamp(Number((min + (max - min) * share).toFixed(decimals)), min, max)
}

/** About three significant digits, and never an exponent. */
export function formatNumber(value: number): string {
  const size = Math.abs(value)
  const decimals = size >= 1000 ? 0 : size >= 10 ? 1 : size >= 1 ? 2 : 3
  return String(Number(value.toFixed(decimals)))
}

export function formatHz(hz: number): string {
  return hz >= 1000 ? `${formatNumber(hz / 1000)} kHz` : `${formatNumber(hz)} Hz`
}

/** Reads what a person types: a decimal comma, a "k" for thousands and a trailing unit are all fine. */
export function parseTyped(text: string): number | undefined {
  const match = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(k(?!m))?[^\d.]*$/i.exec(
    text.trim().replace('−', '-').replace(',', '.'),
  )
  const value = match ? Number(match[1]) * (match[2] ? 1000 : 1) : NaN
  return Number.isFinite(value) ? value : undefined
}

/** Round values from min to max, about `count` of them. */
export function linearTicks(min: number, max: number, count: number): number[] {
  const rough = (max - min) / Math.max(1, count)
  const power = 10 ** Math.floor(Math.log10(rough))
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10)
  const first = Math.ceil(min / step)
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(12)),
  )
}

/** 1, 2 and 5 times each power of ten from min to max. */
export function logTicks(min: number, max: number): number[] {
  const first = Math.floor(Math.log10(min))
  return Array.from({ length: Math.ceil(Math.log10(max)) - first + 1 }, (_, i) => 10 ** (first + i))
    .flatMap((power) => [power, 2 * power, 5 * power])
    .filter((tick) => tick >= min && tick <= max)
}

/** For a noun whose plural ends in s. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/** The first `most` items, and a count of the rest. */
export function firstFew(items: readonly string[], most: number, separator = ', '): string {
  const rest = items.length > most ? [`and ${items.length - most} more`] : []
  return [...items.slice(0, most), ...rest].join(separator)
}

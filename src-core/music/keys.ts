// Keys are MIDI's numbers: 60 is middle C, C4.
import { UserError } from '../errors.ts'

const NAMES = ['C', 'C♯', 'D', 'D♯', 'E', 'F', 'F♯', 'G', 'G♯', 'A', 'A♯', 'B']

export function keyOfHz(hz: number): number {
  return 69 + 12 * Math.log2(hz / 440)
}

export function keyName(key: number): string {
  return `${NAMES[((key % 12) + 12) % 12]}${Math.floor(key / 12) - 1}`
}

export function isBlackKey(key: number): boolean {
  return keyName(key).includes('♯')
}

/** Reads numbers and ranges such as "35, 36, 41-50". */
export function parseNumberList(text: string, min: number, max: number): number[] {
  const items = text.replace(/\s*[-–]\s*/g, '-').split(/[\s,;]+/)
  const numbers = items.filter(Boolean).flatMap((item) => {
    const [from, to = from] = /^\d+(-\d+)?$/.test(item) ? item.split('-').map(Number) : [NaN]
    if (!(min <= from && from <= to && to <= max))
      throw new UserError(`"${item}" is not a number or a range from ${min} to ${max}.`)
    return Array.from({ length: to - from + 1 }, (_, i) => from + i)
  })
  return [...new Set(numbers)].sort((a, b) => a - b)
}

export function formatNumberList(numbers: readonly number[]): string {
  const has = new Set(numbers)
  const starts = [...has].filter((number) => !has.has(number - 1)).sort((a, b) => a - b)
  const ranges = starts.map((start) => {
    let end = start
    while (has.has(end + 1)) end++
    return end > start ? `${start}-${end}` : String(start)
  })
  return ranges.join(', ')
}

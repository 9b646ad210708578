// In a log of one reading a row, a damaged name makes a quantity of its own, which nothing reads.
import { quoted } from '../../text.ts'

/** One bad byte becomes up to this many characters. */
const MOST_STRAY = 4
const RARE_SHARE = 0.2

export interface Quantity {
  name: string
  lines: number[]
}

/** The same name but for one place, where `other` has something that is not plain ASCII. */
function isDamagedFrom(name: string, other: string): boolean {
  let [head, tail] = [0, 0]
  const shorter = Math.min(name.length, other.length)
  while (head < shorter && name[head] === other[head]) head++
  while (head + tail < shorter && name.at(-1 - tail) === other.at(-1 - tail)) tail++
  const stray = other.slice(head, other.length - tail)
  return name.length - head - tail <= 1 && stray.length <= MOST_STRAY && /[^ -~]/.test(stray)
}

export function damageNotes({ name, lines }: Quantity, all: readonly Quantity[]): string[] {
  const lost = all.filter(
    (other) => other.lines.length <= RARE_SHARE * lines.length && isDamagedFrom(name, other.name),
  )
  if (lost.length === 0) return []
  const count = lost.reduce((sum, other) => sum + other.lines.length, 0)
  return [
    `Left out ${count} of the readings, whose name looks like a damaged ${quoted(name)}. The first is ${quoted(lost[0].name)}, at line ${lost[0].lines[0]}.`,
  ]
}

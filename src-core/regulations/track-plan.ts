import type { Rule } from './rule.ts'
import type { Motion } from './steady.ts'

type Run = Required<Motion>

/** The runs that a rule needs from a track. */
export function motionsOf({ conditions, shift }: Rule): Run[] {
  const forShift = (shift?.speedsKmh ?? []).map((speedKmh) => ({ speedKmh, reverse: false }))
  return [...conditions.map(({ speedKmh, reverse }) => ({ speedKmh, reverse })), ...forShift]
}

function motionInName(name: string): Run | undefined {
  if (/(?<![a-z])(rev|reverse|reversing|backing)(?![a-z])/i.test(name))
    return { speedKmh: 6, reverse: true }
  if (/stationary|standing|standstill/i.test(name)) return { speedKmh: 0, reverse: false }
  const [, digits] = /(?<!\d)(\d\d?(?:[.,]\d)?)[ _-]?(?:km[ _/-]?p?h|kph)/i.exec(name) ?? []
  return digits ? { speedKmh: Number(digits.replace(',', '.')), reverse: false } : undefined
}

/** What a recording's name says, or else the first needed run that is not there yet. */
export function likelyMotion(name: string, needed: readonly Run[], present: readonly Run[]): Run {
  const isPresent = ({ speedKmh, reverse }: Run): boolean =>
    present.some(
      (run) => run.reverse === reverse && (reverse || Math.abs(run.speedKmh - speedKmh) <= 1),
    )
  const lacking = needed
    .filter((run) => !isPresent(run))
    .sort((a, b) => Number(a.reverse) - Number(b.reverse) || a.speedKmh - b.speedKmh)
  return motionInName(name) ?? lacking.at(0) ?? needed.at(0) ?? { speedKmh: 0, reverse: false }
}

import { INPUTS, type InputName } from '../signals.ts'

const GEARS: [RegExp, number][] = [
  [/^r(ev(erse)?)?$/i, -1],
  [/^(n(eutral)?|p(ark)?)$/i, 0],
  [/^(d(rive)?|[slb])$/i, 1],
]

/** The number for a word such as "R", "D3" or "on", where the signal has such words. */
export function valueOfWord(signal: InputName, word: string): number | undefined {
  if (signal === 'gear') {
    const numbered = /^(?:[dms]|gear)[ _]?(\d+)$|^(\d+)(?:st|nd|rd|th)\b/i.exec(word)
    return numbered
      ? Number(numbered[1] ?? numbered[2])
      : GEARS.find(([spelling]) => spelling.test(word))?.[1]
  }
  if (signal !== 'brake' && INPUTS[signal].max !== 1) return undefined
  return /^(on|true|yes)$/i.test(word) ? 1 : /^(off|false|no)$/i.test(word) ? 0 : undefined
}

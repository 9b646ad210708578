export type DecimalMark = '.' | ','

/** A number as it is spelt, before its points and commas are understood. */
export interface SpeltNumber {
  sign: 1 | -1
  digits: string
  exponent: string
  unit: string
}

const MISSING =
  /^(|[-–—?.]+|[+-]?(nan|inf|infinity|∞)|n\/?a|null|none|nil|no ?data|#[\p{L}/0]+[!?]?)$/iu
const NUMBER =
  /^([+-]?) ?(\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)(e[+-]?\d+)?(-?) ?([\p{L}%°/][\p{L}%°/. ]{0,15}(?:-?[123])?|(?<= )1\/[a-z]+)?$/iu
const STAMP = /\d:\d\d|^\d{1,4}[-/.]\w{1,3}[-/.]\d{2,4}$/

export function isMissing(cell: string): boolean {
  return MISSING.test(cell)
}

export function spellNumber(cell: string): SpeltNumber | undefined {
  if (cell.length > 64) return undefined
  const plain = cell
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/^\((.+)\)$/, '-$1')
  const match = NUMBER.exec(plain)
  if (!match) return undefined
  const [, before, digits, exponent = '', after, unit = ''] = match
  const sign = before === '-' || after === '-' ? -1 : 1
  return { sign, digits: digits.replace(/[ '’]|\.$/g, ''), exponent, unit: unit.trim() }
}

/** A number, a date or a time of day: what a row of data holds and a row of names does not. */
export function isValue(cell: string): boolean {
  return spellNumber(cell) !== undefined || (cell.length < 48 && STAMP.test(cell))
}

/** What these digits prove. 1,234 proves nothing: its comma could be either kind of mark. */
export function decimalMarkOf(digits: string): DecimalMark | undefined {
  const marks = digits.match(/[.,]/g) as DecimalMark[] | null
  if (!marks || /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return undefined
  const last = marks[marks.length - 1]
  if (marks.length === 1 || marks[0] !== last) return last
  if (!/^\d{1,3}([.,]\d{3})+$/.test(digits)) return undefined
  return last === '.' ? ',' : '.'
}

/** A name without its letter case, accents, spaces and punctuation, for comparing. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%]/gu, '')
}

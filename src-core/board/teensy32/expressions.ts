// C++ expressions. One that is known at export is a number, and costs the board nothing.
import { dbToGain } from '../../dsp/levels.ts'
import { SILENT_DB } from '../../nodes/declaration.ts'

export type Expression = number | string

export function text(value: Expression): string {
  if (typeof value === 'string') return value
  const digits = String(Number(value.toPrecision(7)))
  return /[.e]/.test(digits) ? `${digits}f` : `${digits}.0f`
}

export function callOf(name: string, ...args: Expression[]): string {
  return `${name}(${args.map(text).join(', ')})`
}

/** `known` works it out where every argument is a number. */
export function folded(
  name: string,
  known: (...values: number[]) => number,
  ...args: Expression[]
): Expression {
  return args.every((arg) => typeof arg === 'number') ? known(...args) : callOf(name, ...args)
}

export function times(...factors: Expression[]): Expression {
  const constant = factors.reduce<number>(
    (product, factor) => (typeof factor === 'number' ? product * factor : product),
    1,
  )
  const others = factors.filter((factor) => typeof factor === 'string')
  if (others.length === 0 || constant === 0) return constant
  return [...(constant === 1 ? [] : [text(constant)]), ...others].join(' * ')
}

export function plus(a: Expression, b: Expression): Expression {
  return typeof a === 'number' && typeof b === 'number' ? a + b : `(${text(a)} + ${text(b)})`
}

export function gainOf(levelDb: Expression): Expression {
  return folded('dbToGain', (db) => (db > SILENT_DB ? dbToGain(db) : 0), levelDb)
}

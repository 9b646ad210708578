import { UserError } from '../../errors.ts'
import { quoted } from '../../text.ts'

/** Bits of a frame. `startBit` is the least significant bit, or the most significant if big-endian. */
export interface CanField {
  startBit: number
  bitCount: number
  bigEndian: boolean
  signed: boolean
}

/** The signal is present only in frames where this field lies in one of the ranges. */
export interface CanSelector extends CanField {
  ranges: [number, number][]
}

/** value = field × scale + offset */
export interface DbcSignal extends CanField {
  /** As MESSAGE.SIGNAL. */
  name: string
  id: number
  extended: boolean
  scale: number
  offset: number
  unit: string
  /** The field is an IEEE float of 32 or 64 bits. */
  float: boolean
  /** Empty unless it is multiplexed. All must hold. */
  selectors: CanSelector[]
  /** What raw values mean, as in 7: "R". */
  labels: Record<number, string>
}

interface Declared {
  signal: DbcSignal
  isSwitch: boolean
  switchedBy?: { name?: string; ranges: [number, number][] }
}

const MESSAGE = /^BO_\s+(\d+)\s+([^\s:]+)\s*:/
const SIGNAL =
  /^SG_\s+([^\s:]+)(?:\s+(?:m(\d+))?([Mm]?))?\s*:\s*(\d+)\s*\|\s*(\d+)\s*@\s*([01])\s*([+-])\s*\(([^,)]+),([^)]+)\)\s*(?:\[[^\]]*\])?\s*(?:"([^"]*)")?/
const EXTENDED_FLAG = 2 ** 31

/** A comment's text may run over lines and hold anything. Its line breaks are kept, for line numbers. */
function withoutComments(text: string): string {
  return text.replace(/^[ \t]*CM_[^"\n]*"(?:[^"\\]|\\[^])*"/gm, (comment) =>
    comment.replace(/[^\n]/g, ''),
  )
}

function declare(line: string, message: RegExpExecArray): Declared | undefined {
  const match = SIGNAL.exec(line)
  if (!match) return undefined
  const [, name, selected, switchMark, start, length, order, sign, scale, offset, unit = ''] = match
  const signal: DbcSignal = {
    name: `${message[2]}.${name}`,
    id: Number(message[1]) % 2 ** 29,
    extended: Number(message[1]) >= EXTENDED_FLAG || Number(message[1]) > 0x7ff,
    startBit: Number(start),
    bitCount: Number(length),
    bigEndian: order === '0',
    signed: sign === '-',
    scale: Number(scale),
    offset: Number(offset),
    unit: unit.trim(),
    float: false,
    selectors: [],
    labels: {},
  }
  if (!Number.isFinite(signal.scale + signal.offset) || signal.bitCount > 512) return undefined
  const switchedBy: Declared['switchedBy'] =
    selected === undefined ? undefined : { ranges: [[Number(selected), Number(selected)]] }
  return { signal, isSwitch: Boolean(switchMark), switchedBy }
}

function annotate(line: string, messages: Map<string, Map<string, Declared>>): void {
  const [, keyword, id, name, rest] =
    /^(VAL_|SIG_VALTYPE_|SG_MUL_VAL_)\s+(\d+)\s+(\w+)(.*)/.exec(line) ?? []
  const declared = messages.get(id)?.get(name)
  if (!declared) return
  if (keyword === 'SIG_VALTYPE_') declared.signal.float = /[12]/.test(rest)
  else if (keyword === 'VAL_')
    for (const [, value, label] of rest.matchAll(/(-?\d+)\s+"([^"]*)"/g))
      declared.signal.labels[Number(value)] = label
  else
    declared.switchedBy = {
      name: /\w+/.exec(rest)?.[0],
      ranges: [...rest.matchAll(/(\d+)\s*-\s*(\d+)/g)].map(([, a, b]) => [Number(a), Number(b)]),
    }
}

function selectorsOf(start: Declared, message: Map<string, Declared>): CanSelector[] {
  const selectors: CanSelector[] = []
  const root = [...message.values()].find(({ isSwitch, switchedBy }) => isSwitch && !switchedBy)
  for (let at: Declared | undefined = start; at?.switchedBy && selectors.length < message.size;) {
    const { name, ranges }: NonNullable<Declared['switchedBy']> = at.switchedBy
    at = name === undefined ? root : message.get(name)
    if (!at) break
    const { startBit, bitCount, bigEndian, signed } = at.signal
    selectors.push({ startBit, bitCount, bigEndian, signed, ranges })
  }
  return selectors
}

/** Every signal of a DBC file, in its order. */
export function parseDbc(text: string): DbcSignal[] {
  const messages = new Map<string, Map<string, Declared>>()
  let message: RegExpExecArray | null = null
  for (const [index, raw] of withoutComments(text.replace(/\r\n?/g, '\n')).split('\n').entries()) {
    const line = raw.trim()
    if (/^BO_\s/.test(line)) {
      message = MESSAGE.exec(line)
      if (!message) throw new UserError(`line ${index + 1}: ${quoted(line)} is not a DBC message.`)
      if (!messages.has(message[1])) messages.set(message[1], new Map())
    } else if (/^SG_\s/.test(line)) {
      const declared = message && declare(line, message)
      if (!message || !declared)
        throw new UserError(`line ${index + 1}: ${quoted(line)} is not a DBC signal.`)
      messages.get(message[1])?.set(declared.signal.name.slice(message[2].length + 1), declared)
    } else annotate(line, messages)
  }
  const signals = [...messages.values()].flatMap((declared) =>
    [...declared.values()].map((one) => ({ ...one.signal, selectors: selectorsOf(one, declared) })),
  )
  if (signals.length === 0) throw new UserError('this is not a DBC file: it declares no signal.')
  return signals
}

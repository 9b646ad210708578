import { UserError } from '../../errors.ts'
import { requireForwards } from '../logs/clock.ts'
import type { Channel, Log } from '../logs/log.ts'
import { valueOfWord } from '../logs/words.ts'
import type { InputName } from '../signals.ts'
import type { DbcSignal } from './dbc.ts'
import { decodeSignal } from './decode.ts'
import type { FrameReader } from './formats.ts'

/** The frames of one message on one bus. */
interface Stream {
  timeS: number[]
  lines: number[]
  hex: string[]
}

/** Adapters and buses stamp their frames a little out of order. */
const JITTER_S = 0.05
const EXTENDED = 2 ** 29
const LOOKS_LIKE_FRAME = /^\(\d[^)]*\)\s+\S+\s+\w+#(?!R)/i

function keyOf({ id, extended }: { id: number; extended: boolean }): number {
  return extended ? id + EXTENDED : id
}

function readHex(hex: string, into: Uint8Array): number {
  let digits = 0
  for (let i = 0; i < hex.length; i++) {
    const code = hex.charCodeAt(i)
    if (code < 48) continue
    const digit = code < 58 ? code - 48 : (code | 32) - 87
    into[digits >> 1] = digits & 1 ? into[digits >> 1] | digit : digit << 4
    digits++
  }
  return Math.min(digits >> 1, into.length)
}

function channelOf(signal: DbcSignal, { timeS, lines, hex }: Stream): Channel {
  const data = new Uint8Array(64)
  const decode = (text: string): number => decodeSignal(signal, data, readHex(text, data))
  const meaning = (name: InputName, value: number): number => {
    const label = signal.labels[Math.round((value - signal.offset) / signal.scale)]
    if (label === undefined) return value
    return /invalid|error|not ?avail|^sna$/i.test(label) ? NaN : (valueOfWord(name, label) ?? value)
  }
  return {
    name: signal.name,
    unit: signal.unit === '-' ? '' : signal.unit,
    isEmpty: hex.slice(0, 1000).every((text) => Number.isNaN(decode(text))),
    read: (name) => ({ timeS, lines, values: hex.map((text) => meaning(name, decode(text))) }),
  }
}

export function openCanLog(
  text: string,
  readFrame: FrameReader,
  dbc: readonly DbcSignal[],
): Omit<Log, 'advice'> {
  const known = new Set(dbc.map(keyOf))
  const buses = new Map<string, Map<number, Stream>>()
  let [line, firstLine, startS, endS] = [0, 0, NaN, NaN]
  const damaged: number[] = []

  for (const [, raw] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++
    const frame = readFrame(raw.trim())
    if (!frame || Number.isNaN(frame.seconds)) {
      if (frame || LOOKS_LIKE_FRAME.test(raw)) damaged.push(line)
      continue
    }
    if (firstLine === 0) [firstLine, startS, endS] = [line, frame.seconds, frame.seconds]
    if (frame.seconds < endS - JITTER_S || frame.seconds > endS)
      requireForwards(frame.seconds, endS, startS, line)
    endS = Math.max(endS, frame.seconds)

    // A J1939 file gives 0xFE as the sender's address where any sender will do.
    const exact = keyOf(frame)
    const key = frame.extended && !known.has(exact) ? exact - (frame.id & 0xff) + 0xfe : exact
    if (!known.has(key)) continue
    const streams = buses.get(frame.bus) ?? new Map<number, Stream>()
    if (streams.size === 0) buses.set(frame.bus, streams)
    const stream = streams.get(key) ?? { timeS: [], lines: [], hex: [] }
    if (stream.lines.length === 0) streams.set(key, stream)
    stream.timeS.push(endS)
    stream.lines.push(line)
    stream.hex.push(frame.hex)
  }
  if (buses.size === 0)
    throw new UserError(
      `line ${firstLine}: the DBC file describes none of this log's frames. Choose the one for this vehicle and bus.`,
    )

  // One id can mean different things on two buses. The bus that the DBC file fits best comes first.
  const ranked = [...buses].sort(([, a], [, b]) => b.size - a.size)
  const notes = [
    ...(ranked.length > 1
      ? [`The log has several buses. Where they share an id, ${ranked[0][0]} was read.`]
      : []),
    ...(damaged.length > 0
      ? [
          `Left out ${damaged.length} of the frames, which are damaged. The first is line ${damaged[0]}.`,
        ]
      : []),
  ]
  const channels = dbc.flatMap((signal) => {
    const stream = ranked.map(([, streams]) => streams.get(keyOf(signal))).find(Boolean)
    return stream ? [channelOf(signal, stream)] : []
  })
  return {
    kind: 'can',
    channels,
    columns: [],
    headerLine: firstLine,
    clock: () => ({ startS, endS, source: '', notes }),
  }
}

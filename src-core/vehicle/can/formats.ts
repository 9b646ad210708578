import { UserError } from '../../errors.ts'
import { parseStamp } from '../logs/stamps.ts'

export interface Frame {
  seconds: number
  bus: string
  id: number
  extended: boolean
  /** Two hex digits a byte, with or without spaces. */
  hex: string
}

/** Takes a log's trimmed lines in order. A line that is no data frame gives nothing. */
export type FrameReader = (line: string) => Frame | undefined

const SNIFF_CHARACTERS = 2 ** 16

const CANDUMP =
  /^\(([^)]+)\)\s+(\S+)\s+([\da-f]{1,8})(?:#(?:#[\da-f])?((?:[\da-f]{2}\.?)*)(?:_[\da-f])?(?:\s|$)|\s+\[\d+\]((?:\s+[\da-f]{2}\b)*))/i
const CANDUMP_WITH_FLAGS = /^(\([^)]+\)\s+\S+)\s+[RT]X\s+\S\s+\S(?=\s)/
const UNTIMED_CANDUMP = /^\s*[a-z]*can\d+\s+[\da-f]{3,8}(#|\s+\[\d+\])/im
const ASC = /^(\d+[.,]\d+)\s+(\d+)\s+([\da-f]+)(x?)\s+(?:\w+\s+)??[RT]x\s+d\s+([\da-f]+)\s*(.*)/i
const ASC_FD =
  /^(\d+[.,]\d+)\s+CANFD\s+(\d+)\s+[RT]x\s+([\da-f]+)(x?)\s+(?:[a-z_]\w*\s+)?[01]\s+[01]\s+[\da-f]+\s+(\d+)\s*(.*)/i
const TRC_1 =
  /^\d+\)\s+(\d+(?:[.,]\d+)?)\s+(?:(\d+)\s+(?=[RT]x))?(?:[RT]x\s+)?([\da-f]{3,8})\s+(?:-\s+)?\d+((?:\s+[\da-f]{2}\b)*)$/i
const TRC_2 =
  /^(?:\d+\s+)?(\d+[.,]\d+)\s+(?:DT|FD|FB|FE|BI)\s+(?:(\d{1,2})\s+)?([\da-f]{3,8})\s+[RT]x\s+(?:-\s+)?\d+((?:\s+[\da-f]{2}\b)*)$/i

function decimal(text: string): number {
  return Number(text.includes(',') ? text.replace(',', '.') : text)
}

function frameOf(seconds: number, bus: string, id: string, hex: string): Frame {
  const number = Number.parseInt(id, 16)
  return { seconds, bus, id: number, extended: id.length > 4 || number > 0x7ff, hex }
}

function candumpReader(): FrameReader {
  let [date, dayS] = ['', 0]
  function secondsOf(text: string): number {
    const stamp = text.includes(':') ? parseStamp(text) : undefined
    if (!stamp) return decimal(text)
    if (stamp.date !== date) [date, dayS] = [stamp.date, Date.parse(stamp.date) / 1000]
    return dayS + stamp.seconds
  }
  return (line) => {
    const match = CANDUMP.exec(line) ?? CANDUMP.exec(line.replace(CANDUMP_WITH_FLAGS, '$1'))
    return match
      ? frameOf(secondsOf(match[1]), match[2], match[3], match[4] ?? match[5])
      : undefined
  }
}

function ascReader(start: string): FrameReader {
  const radix = /^\s*base\s+dec/im.test(start) ? 10 : 16
  const isRelative = /timestamps\s+relative/i.test(start)
  let elapsedS = 0
  return (line) => {
    // Every event moves a relative clock on, whether or not it is a frame.
    if (isRelative) elapsedS += decimal(/^\d+[.,]\d+(?=\s)/.exec(line)?.[0] ?? '0')
    const classic = ASC.exec(line)
    const [, time, bus, id, mark, length, rest] = classic ?? ASC_FD.exec(line) ?? []
    if (!time) return undefined
    const bytes = rest.split(
      /\s+/,
      classic ? Math.min(8, Number.parseInt(length, 16)) : Number(length),
    )
    const hex =
      radix === 16 ? bytes : bytes.map((byte) => Number(byte).toString(16).padStart(2, '0'))
    return {
      seconds: isRelative ? elapsedS : decimal(time),
      bus,
      id: Number.parseInt(id, radix),
      extended: mark !== '',
      hex: hex.join(''),
    }
  }
}

function readTrcLine(line: string): Frame | undefined {
  const match = TRC_1.exec(line) ?? TRC_2.exec(line)
  return match ? frameOf(decimal(match[1]) / 1000, match[2] ?? '', match[3], match[4]) : undefined
}

/** The reader for a candump, Vector ASC or PEAK TRC log, or nothing for any other text. */
export function frameReaderFor(text: string): FrameReader | undefined {
  const start = text.slice(0, SNIFF_CHARACTERS)
  const lines = start.split(/[\r\n]+/).map((line) => line.trim())
  const makers = [candumpReader, () => ascReader(start), () => readTrcLine]
  const maker = makers.find((make) => lines.some(make()))
  if (!maker && UNTIMED_CANDUMP.test(start))
    throw new UserError(
      'line 1: this candump log has no times. Record it with "candump -l" or "candump -ta".',
    )
  return maker?.()
}

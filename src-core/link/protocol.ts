// The commands and their payloads. src-firmware/protocol.h is the board's side.
import { bytesOf } from '../bytes.ts'
import { STATUS_MESSAGES } from '../engine/constants.ts'
import { UserError } from '../errors.ts'
import { INPUT_NAMES, packSignals, type Signals } from '../vehicle/signals.ts'

export const PROTOCOL_VERSION = 1
export const MAX_DATA_BYTES = 4096

/** Each command's number, and how long one try may take. A real board can spend two seconds on an erase. */
export const COMMANDS = {
  hello: { code: 1, timeoutMs: 500 },
  begin: { code: 2, timeoutMs: 2500 },
  erase: { code: 3, timeoutMs: 2500 },
  write: { code: 4, timeoutMs: 500 },
  check: { code: 5, timeoutMs: 2500 },
  render: { code: 6, timeoutMs: 1000 },
  commit: { code: 7, timeoutMs: 2500 },
  resume: { code: 8, timeoutMs: 1000 },
  rehearse: { code: 9, timeoutMs: 1000 },
  read: { code: 10, timeoutMs: 500 },
  live: { code: 11, timeoutMs: 300 },
  tune: { code: 12, timeoutMs: 300 },
  tuneTable: { code: 13, timeoutMs: 300 },
} as const

export type CommandName = keyof typeof COMMANDS

export const UPDATE_FIRMWARE = 'Install this version’s firmware ("revsmith device firmware").'

const FIRST_REFUSAL = 0x100
const REFUSALS = [
  `the board does not know this command. ${UPDATE_FIRMWARE}`,
  `the board did not understand the request. ${UPDATE_FIRMWARE}`,
  'the board restarted or gave up waiting part-way. Try again.',
  'the patch is larger than the board’s flash.',
  'the board has no room for the old patch and the new one together.',
  'the board holds no patch. Push one first.',
  'the board holds another patch by now. Try again.',
  'the board’s test drive differs from the desktop’s.',
]

/** The engine's statuses that newer firmware would cure. */
const OUTDATED = [2, 5]

export function describeStatus(status: number): string {
  if (status >= FIRST_REFUSAL)
    return REFUSALS.at(status - FIRST_REFUSAL) ?? `the board gave error ${status}.`
  const cure = OUTDATED.includes(status) ? UPDATE_FIRMWARE : 'Push it again.'
  return `the board cannot play the patch. ${STATUS_MESSAGES.at(status) ?? `Error ${status}.`} ${cure}`
}

const FLAGS = { damaged: 1, tuned: 2, inputsLost: 4 }

const PLAYER_STATES = ['silent', 'playing', 'overloaded'] as const
export type PlayerState = (typeof PLAYER_STATES)[number]

export interface BoardStatus {
  board: string
  firmware: string
  protocol: number
  /** The chip's serial number. */
  serial: string
  /** The longest image: in all, and beside the stored patch. */
  capacityBytes: number
  freeBytes: number
  ramBytes: number
  /** 0 on a board that cannot time itself. */
  clockHz: number
  state: PlayerState
  /** Parameters have been changed live, so it does not sound as stored. */
  tuned: boolean
  /** What is wrong with the stored patch, if anything. */
  fault: string | null
  patch: { name: string; crc: number; bytes: number } | null
}

export interface Telemetry {
  /** Of the slowest block since the last reading. */
  blockCycles: number
  peaks: [number, number]
  state: PlayerState
  /** A signal that the patch takes from the board's inputs is not arriving. */
  inputsLost: boolean
  tuned: boolean
  /** 0 where it holds no patch. */
  patchCrc: number
  /** What the engine is given, and what the board's own inputs read. */
  playing: Signals
  sensed: Signals
}

/** Little-endian words, then any data. */
export function packPayload(words: readonly number[], data?: ArrayBufferView): Uint8Array {
  const payload = new Uint8Array(4 * words.length + (data?.byteLength ?? 0))
  payload.set(bytesOf(Uint32Array.from(words)))
  if (data) payload.set(bytesOf(data), 4 * words.length)
  return payload
}

export function signalFloats(signals: Signals): Float32Array {
  const floats = new Float32Array(INPUT_NAMES.length)
  packSignals(signals, floats)
  return floats
}

export class PayloadReader {
  readonly #payload: Uint8Array
  #offset = 0

  constructor(payload: Uint8Array) {
    this.#payload = payload
  }

  bytes(length: number): Uint8Array {
    if (this.#offset + length > this.#payload.length)
      throw new UserError(`the board’s reply is cut short. ${UPDATE_FIRMWARE}`)
    return this.#payload.slice(this.#offset, (this.#offset += length))
  }

  word(): number {
    return new Uint32Array(this.bytes(4).buffer)[0]
  }

  floats(count: number): Float32Array {
    return new Float32Array(this.bytes(4 * count).buffer)
  }

  text(length: number): string {
    return new TextDecoder('utf-8', { ignoreBOM: true })
      .decode(this.bytes(length))
      .replace(/\0+$/, '')
  }
}

function describeFault(damaged: boolean, loadStatus: number, hasPatch: boolean): string | null {
  if (loadStatus !== 0) return describeStatus(loadStatus).replace(/^t/, 'T')
  if (!damaged) return null
  const outcome = hasPatch ? 'plays the one before it' : 'stays silent'
  return `The patch that was pushed last is damaged, so the board ${outcome}. Push it again.`
}

export function readStatus(reply: PayloadReader): BoardStatus {
  const protocol = reply.word()
  if (protocol !== PROTOCOL_VERSION)
    throw new UserError(
      `the board speaks protocol ${protocol} and this Revsmith speaks ${PROTOCOL_VERSION}. ${UPDATE_FIRMWARE}`,
    )
  const [board, firmware, serial] = [16, 32, 16].map((length) => reply.text(length))
  const [, ramBytes, clockHz, capacityBytes, freeBytes, state, flags, loadStatus, bytes, crc] =
    Array.from({ length: 10 }, () => reply.word())
  const name = reply.text(reply.word())
  return {
    ...{ board, firmware, protocol, serial, capacityBytes, freeBytes, ramBytes, clockHz },
    state: PLAYER_STATES.at(state) ?? 'silent',
    tuned: (flags & FLAGS.tuned) !== 0,
    fault: describeFault((flags & FLAGS.damaged) !== 0, loadStatus, bytes > 0),
    patch: bytes > 0 ? { name, crc, bytes } : null,
  }
}

function toSignals(floats: Float32Array): Signals {
  const entries = INPUT_NAMES.map((name, slot) => [name, floats.at(slot)] as const)
  return Object.fromEntries(entries.filter(([, value]) => Number.isFinite(value)))
}

export function readTelemetry(reply: PayloadReader): Telemetry {
  const blockCycles = reply.word()
  const [left, right] = reply.floats(2)
  const state = PLAYER_STATES.at(reply.word()) ?? 'silent'
  const [flags, patchCrc, count] = [reply.word(), reply.word(), reply.word()]
  const [inputsLost, tuned] = [(flags & FLAGS.inputsLost) !== 0, (flags & FLAGS.tuned) !== 0]
  const [playing, sensed] = [reply.floats(count), reply.floats(count)].map(toSignals)
  return { blockCycles, peaks: [left, right], state, inputsLost, tuned, patchCrc, playing, sensed }
}

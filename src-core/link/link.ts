import { Cancelled, UserError } from '../errors.ts'
import { encodeFrame, FrameReader, REPLY_FLAG, type Frame } from './frames.ts'
import {
  COMMANDS,
  describeStatus,
  PayloadReader,
  readStatus,
  type BoardStatus,
  type CommandName,
} from './protocol.ts'

/** A serial port, or anything else that carries bytes in order. It may lose or spoil them. */
export interface Line {
  send(bytes: Uint8Array): void
  onReceive(listener: (bytes: Uint8Array) => void): void
  /** The other end has gone, where the system says so. */
  onLost(listener: () => void): void
  close(): Promise<void>
}

export interface Patience {
  tries: number
  /** Multiplies each command's timeout. */
  timeScale: number
}

/** The board has not answered, as opposed to having refused. */
export class NoAnswer extends UserError {}

const SILENT_BOARD =
  'no Revsmith board answers. Check the cable and the port, or install the firmware ("revsmith device firmware").'
const LOST_BOARD = 'the board has stopped answering. Check its cable and its power, then try again.'

/** One request at a time, each sent again until its reply comes. */
export class Link {
  /** How many frames have had to be sent again. */
  retries = 0
  readonly #line: Line
  readonly #patience: Patience
  // A reply left over from an earlier connection must not pass for one of this connection's.
  #sequence = Math.floor(Math.random() * 2 ** 32)
  #queue: Promise<unknown> = Promise.resolve()
  #waiting?: { command: number; settle(frame?: Frame): void }
  #hasAnswered = false
  #isLost = false

  constructor(line: Line, patience: Partial<Patience> = {}) {
    this.#line = line
    this.#patience = { tries: 8, timeScale: 1, ...patience }
    const reader = new FrameReader()
    line.onReceive((bytes) => {
      for (const frame of reader.read(bytes)) {
        if (frame.sequence === this.#sequence && frame.command === this.#waiting?.command)
          this.#waiting.settle(frame)
      }
    })
    line.onLost(() => this.#lose())
  }

  /** The line has gone, or the board has stopped answering. Every later request fails at once. */
  get isLost(): boolean {
    return this.#isLost
  }

  /** Rejects with the reason where the board refuses. */
  request(
    name: CommandName,
    payload: Uint8Array = new Uint8Array(),
    signal?: AbortSignal,
  ): Promise<PayloadReader> {
    const reply = this.#queue.then(() => this.#exchange(name, payload, signal))
    this.#queue = reply.catch(() => undefined)
    return reply
  }

  /** The handshake. */
  async status(signal?: AbortSignal): Promise<BoardStatus> {
    return readStatus(await this.request('hello', undefined, signal))
  }

  close(): Promise<void> {
    this.#lose()
    return this.#line.close()
  }

  #lose(): void {
    this.#isLost = true
    this.#waiting?.settle()
  }

  async #exchange(
    name: CommandName,
    payload: Uint8Array,
    signal?: AbortSignal,
  ): Promise<PayloadReader> {
    const { code, timeoutMs } = COMMANDS[name]
    this.#sequence = (this.#sequence + 1) >>> 0
    const bytes = encodeFrame({ command: code, status: 0, sequence: this.#sequence, payload })
    for (let tried = 0; tried < this.#patience.tries && !this.#isLost; tried++) {
      if (signal?.aborted) throw new Cancelled()
      if (tried > 0) this.retries++
      const reply = await this.#try(code, bytes, timeoutMs * this.#patience.timeScale)
      if (!reply) continue
      this.#hasAnswered = true
      if (reply.status !== 0) throw new UserError(describeStatus(reply.status))
      return new PayloadReader(reply.payload)
    }
    if (signal?.aborted) throw new Cancelled()
    this.#isLost = true
    throw new NoAnswer(this.#hasAnswered ? LOST_BOARD : SILENT_BOARD)
  }

  #try(code: number, bytes: Uint8Array, timeoutMs: number): Promise<Frame | undefined> {
    return new Promise((resolve) => {
      const settle = (frame?: Frame): void => {
        clearTimeout(timer)
        this.#waiting = undefined
        resolve(frame)
      }
      const timer = setTimeout(settle, timeoutMs)
      this.#waiting = { command: code | REPLY_FLAG, settle }
      this.#line.send(bytes)
    })
  }
}

import { AT_REST } from '../../src-core/api/device.ts'
import type { BoardId } from '../../src-core/board/boards.ts'
import type { Line } from '../../src-core/link/link.ts'
import { VirtualBoard } from '../../src-core/link/virtual-board.ts'
import { wasmModule } from '../wasm-modules.ts'
import { firmwareVersion } from './firmware-sources.ts'
import { openFlashFile, type FlashFile } from './flash-file.ts'

/** Nobody hears it, so of the time between two requests only the end is rendered, for the meters. */
const MOST_PLAYED_MS = 100

/** A virtual board that keeps up with the clock, and its flash in a file if one is named. */
export class Emulator {
  wiring = AT_REST
  readonly #board: VirtualBoard
  readonly #flash?: FlashFile
  #send?: (bytes: Uint8Array) => void
  #lastMs = performance.now()

  constructor(board: BoardId, flashPath?: string) {
    this.#flash = flashPath === undefined ? undefined : openFlashFile(flashPath, board)
    this.#board = new VirtualBoard(wasmModule('virtual-board'), {
      board,
      firmware: firmwareVersion(),
      serial: 'virtual',
      flash: this.#flash?.contents,
      onFlash: this.#flash?.write,
      onSend: (bytes) => this.#send?.(bytes),
    })
  }

  /** Answers the host at the other end of a line. Rejects if the flash file cannot be written. */
  serve(line: Line): Promise<void> {
    this.#send = line.send
    return new Promise((resolve, reject) => {
      line.onLost(resolve)
      line.onReceive((bytes) => {
        try {
          this.#receive(bytes)
        } catch (error) {
          reject(error as Error)
        }
      })
    })
  }

  /** A line for a host in this process. Replies come on a later turn, as a port's do. */
  connect(): Line {
    return {
      send: (bytes) => this.#receive(bytes),
      onReceive: (listener) => (this.#send = (bytes) => setImmediate(listener, bytes)),
      onLost: () => undefined,
      close: async () => this.close(),
    }
  }

  close(): void {
    this.#flash?.close()
  }

  #receive(bytes: Uint8Array): void {
    const elapsedMs = performance.now() - this.#lastMs
    this.#board.skip(Math.max(0, elapsedMs - MOST_PLAYED_MS))
    this.#board.groundPins(this.wiring.groundedPins)
    this.wiring.potentiometers.forEach((position, number) =>
      this.#board.turnPotentiometer(number, position),
    )
    this.#board.run(Math.min(elapsedMs, MOST_PLAYED_MS))
    this.#board.receive(bytes)
    this.#lastMs = performance.now()
  }
}

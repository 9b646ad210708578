import type { Drive } from './drive.ts'
import { INPUT_NAMES, type InputName, type Signals } from './signals.ts'

/** Collects signal records into a drive. A signal that comes late, or stops, holds its nearest value. */
export class DriveRecorder {
  readonly #timeS: number[] = []
  readonly #columns = new Map<InputName, number[]>()

  add(seconds: number, signals: Signals): void {
    for (const name of INPUT_NAMES) {
      const [value, column] = [signals[name], this.#columns.get(name)]
      if (column) column.push(value ?? column[column.length - 1])
      else if (value !== undefined)
        this.#columns.set(name, new Array<number>(this.#timeS.length + 1).fill(value))
    }
    this.#timeS.push(seconds)
  }

  finish(): Drive {
    return {
      timeS: Float64Array.from(this.#timeS, (seconds) => seconds - this.#timeS[0]),
      columns: Object.fromEntries(
        [...this.#columns].map(([name, values]) => [name, Float32Array.from(values)]),
      ),
    }
  }
}

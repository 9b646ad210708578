import { BLOCK } from '../engine/constants.ts'
import { dbToGain, peakOf } from './levels.ts'

export const MONITOR_CEILING_DB = -1

const CEILING = dbToGain(MONITOR_CEILING_DB)

/** About 20 dB a second. */
const RECOVERY_PER_BLOCK = dbToGain(0.06)

/** Guards the designer's ears. It looks one block ahead, so no sample ever passes the ceiling. */
export class MonitorLimiter {
  gain = 1
  readonly #held = [new Float32Array(BLOCK), new Float32Array(BLOCK)]
  #heldLimit = 1

  /** A missing input channel is silence. */
  process(input: readonly Float32Array[], output: readonly Float32Array[]): void {
    let peak = 0
    for (const channel of input) peak = Math.max(peak, peakOf(channel))
    const isSound = Number.isFinite(peak)
    const limit = isSound && peak > CEILING ? CEILING / peak : 1
    const target = Math.min(limit, this.#heldLimit, this.gain * RECOVERY_PER_BLOCK)
    const step = (target - this.gain) / BLOCK

    for (let side = 0; side < this.#held.length; side++) {
      const held = this.#held[side]
      for (let i = 0; i < BLOCK; i++) output[side][i] = held[i] * (this.gain + step * (i + 1))
      if (isSound && side < input.length) held.set(input[side])
      else held.fill(0)
    }
    this.gain = target
    this.#heldLimit = limit
  }
}

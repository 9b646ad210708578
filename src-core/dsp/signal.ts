/** One channel of sound, read in pieces so that it need not fit in memory. */
export interface Signal {
  sampleRate: number
  frames: number
  /**
   * `length` samples, with zeros wherever that runs past either end: in a new array, or in `spare`,
   * which must be that long.
   */
  read(start: number, length: number, spare?: Float32Array): Float32Array
}

export function signalOf(samples: Float32Array, sampleRate: number): Signal {
  return {
    sampleRate,
    frames: samples.length,
    read(start, length, spare) {
      const piece = spare?.fill(0) ?? new Float32Array(length)
      const from = Math.max(0, start)
      if (from < start + length) piece.set(samples.subarray(from, start + length), from - start)
      return piece
    },
  }
}

export function durationS({ frames, sampleRate }: { frames: number; sampleRate: number }): number {
  return frames / sampleRate
}

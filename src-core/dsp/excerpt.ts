import type { Signal } from './signal.ts'

/** The stretch between two times as a signal of its own, with raised-cosine fades at its ends. */
export function excerpt(source: Signal, startS: number, endS: number, fadeS = 0): Signal {
  const { sampleRate } = source
  const first = Math.round(startS * sampleRate)
  const frames = Math.max(0, Math.round(endS * sampleRate) - first)
  const fade = Math.round(fadeS * sampleRate)

  function read(start: number, length: number): Float32Array {
    const samples = source.read(first + start, length)
    if (start >= fade && start + length <= frames - fade) return samples
    for (let i = 0; i < length; i++) {
      const fromEdge = Math.min(start + i, frames - 1 - start - i)
      if (fromEdge < 0) samples[i] = 0
      else if (fromEdge < fade)
        samples[i] *= Math.sin((Math.PI / 2) * ((fromEdge + 0.5) / fade)) ** 2
    }
    return samples
  }

  return { sampleRate, frames, read }
}

import { resampled } from './resample.ts'
import { signalOf, type Signal } from './signal.ts'

/** Sound that is read once, in order. Each chunk has an array for every channel, valid until the next chunk. */
export interface AudioStream {
  sampleRate: number
  channels: number
  frames: number
  chunks: Iterable<readonly Float32Array[]>
}

const CHUNK_FRAMES = 32_768

/** One channel for each signal; they share a rate and a length. */
export function streamOf(signals: readonly Signal[]): AudioStream {
  const [{ sampleRate, frames }] = signals
  function* chunks(): Generator<Float32Array[]> {
    for (let start = 0; start < frames; start += CHUNK_FRAMES) {
      yield signals.map((signal) => signal.read(start, Math.min(CHUNK_FRAMES, frames - start)))
    }
  }
  return { sampleRate, channels: signals.length, frames, chunks: chunks() }
}

/** The stream's channels as signals that keep only what is still needed: no read may start before the last. */
export function forwardSignals({ sampleRate, channels, frames, chunks }: AudioStream): Signal[] {
  const source = chunks[Symbol.iterator]()
  let kept: Float32Array[] = Array.from({ length: channels }, () => new Float32Array(0))
  let keptStart = 0

  function keep(start: number, end: number): void {
    while (keptStart + kept[0].length < Math.min(end, frames)) {
      const next = source.next()
      if (next.done) return
      const dropped = Math.max(0, Math.min(start - keptStart, kept[0].length))
      kept = kept.map((old, channel) => {
        const joined = new Float32Array(old.length - dropped + next.value[channel].length)
        joined.set(old.subarray(dropped))
        joined.set(next.value[channel], old.length - dropped)
        return joined
      })
      keptStart += dropped
    }
  }

  return kept.map((_, channel) => ({
    sampleRate,
    frames,
    read(start, length) {
      keep(start, start + length)
      return signalOf(kept[channel], sampleRate).read(start - keptStart, length)
    },
  }))
}

export function resampledStream(stream: AudioStream, sampleRate: number): AudioStream {
  if (sampleRate === stream.sampleRate) return stream
  return streamOf(forwardSignals(stream).map((signal) => resampled(signal, sampleRate)))
}

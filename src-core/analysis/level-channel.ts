import type { Signal } from '../dsp/signal.ts'
import { mean, spreadOf } from '../statistics.ts'

const PIECES = 16

/** A whole cycle of the lowest sound. */
const PIECE_S = 0.05
const LEVEL_TO_SOUND = 10

/** For a channel that was chosen as sound, and holds a slow voltage such as a tachometer's. */
export function levelChannelWarnings(signal: Signal, name: string): string[] {
  const length = Math.min(signal.frames, Math.ceil(PIECE_S * signal.sampleRate))
  let [level, sound] = [0, 0]
  for (let piece = 0; piece < PIECES; piece++) {
    const start = Math.floor(((signal.frames - length) * piece) / (PIECES - 1))
    const samples = signal.read(start, length)
    level += Math.abs(mean(samples))
    sound += spreadOf(samples)
  }
  return level > LEVEL_TO_SOUND * sound
    ? [`This channel of ${name} holds a level, as an RPM channel does, and hardly any sound.`]
    : []
}

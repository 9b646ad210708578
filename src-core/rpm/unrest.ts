import { biquadCascade, butterworth } from '../dsp/biquad.ts'
import { sum } from '../statistics.ts'
import { FRAME_S } from './search.ts'

const BAND_EDGES_HZ = [100, 220, 500, 1100, 2400]
const SIDE_FRAMES = 5
const SILENT_POWER = 1e-10

/**
 * For each frame, by how many decibels the octave bands after it differ from those before it, on average.
 * An engine cannot leap to another speed while they stay as they are.
 */
export function unrestDb(samples: Float32Array, sampleRate: number, frames: number): Float32Array {
  const unrest = new Float32Array(frames)
  const hop = Math.round(FRAME_S * sampleRate)
  const bands = BAND_EDGES_HZ.length - 1
  for (let band = 0; band < bands; band++) {
    const filter = biquadCascade([
      ...butterworth('highPass', 2, BAND_EDGES_HZ[band], sampleRate),
      ...butterworth('lowPass', 2, BAND_EDGES_HZ[band + 1], sampleRate),
    ])
    const powers = Array.from({ length: Math.floor(samples.length / hop) }, (_, frame) =>
      filter(samples.slice(frame * hop, (frame + 1) * hop)).reduce((total, x) => total + x * x, 0),
    )
    const levelDb = (from: number, to: number): number =>
      10 * Math.log10(sum(powers.slice(from, to)) / (to - from) + SILENT_POWER)
    for (let frame = 1; frame < powers.length; frame++) {
      const reach = Math.min(SIDE_FRAMES, frame, powers.length - frame)
      unrest[frame] +=
        Math.abs(levelDb(frame, frame + reach) - levelDb(frame - reach, frame)) / bands
    }
  }
  return unrest
}

import { kaiser, lowPassImpulse } from '../dsp/kaiser.ts'
import { rmsOf } from '../dsp/levels.ts'
import { resampled } from '../dsp/resample.ts'
import type { Signal } from '../dsp/signal.ts'
import { weightingFilter } from '../dsp/weighting.ts'
import { UserError } from '../errors.ts'
import { clamp } from '../quantity.ts'

const SOUND_SPEED_MS = 343
const REACH = 8
const PHASES = 512

const TAPS = Float32Array.from({ length: (PHASES + 1) * 2 * REACH }, (_, i) => {
  const time = (i % (2 * REACH)) - REACH + 1 - Math.floor(i / (2 * REACH)) / PHASES
  return lowPassImpulse(time, 0.5) * kaiser(time / REACH, 6)
})

export interface Passage {
  speedKmh: number
  /** From the listener to the driving line. */
  distanceM: number
  /** When the vehicle is level with the listener. */
  closestAtS: number
}

/** Long enough to cover 25 m each side, within 6 to 20 s. */
export function passByDurationS(speedKmh: number): number {
  return clamp(50 / (speedKmh / 3.6), 6, 20)
}

/**
 * A point source driving past, given its sound as heard standing at the closest point. Each sample
 * is what left the vehicle one travel time earlier, which gives the Doppler shift, at 1 / distance.
 */
export function passBy(source: Signal, { speedKmh, distanceM, closestAtS }: Passage): Signal {
  const { sampleRate, frames } = source
  const speed = speedKmh / 3.6
  const mach = speed / SOUND_SPEED_MS

  /** How far the sound that arrives at this frame has come. */
  function rangeAt(frame: number): number {
    const aheadM = speed * (frame / sampleRate - closestAtS + distanceM / SOUND_SPEED_MS)
    const root = Math.sqrt(aheadM * aheadM + (1 - mach * mach) * distanceM * distanceM)
    return (root - mach * aheadM) / (1 - mach * mach)
  }
  const leftAt = (frame: number, rangeM: number): number =>
    frame - ((rangeM - distanceM) * sampleRate) / SOUND_SPEED_MS

  function read(start: number, length: number): Float32Array {
    const first = Math.floor(leftAt(start, rangeAt(start))) - REACH
    const last = Math.ceil(leftAt(start + length, rangeAt(start + length))) + REACH
    const input = source.read(first, last - first + 1)
    return new Float32Array(length).map((_, i) => {
      if (start + i < 0 || start + i >= frames) return 0
      const rangeM = rangeAt(start + i)
      const at = leftAt(start + i, rangeM) - first
      const from = Math.floor(at) - REACH + 1
      const row = 2 * REACH * Math.round((at % 1) * PHASES)
      let sum = 0
      for (let tap = 0; tap < 2 * REACH; tap++) sum += TAPS[row + tap] * input[from + tap]
      return (sum * distanceM) / rangeM
    })
  }

  return { sampleRate, frames, read }
}

const LONGEST_BACKGROUND_S = 60
const SEAM_S = 0.1

/** The start of a recording as a seamless loop, whose A-weighted RMS is `rms`. */
export function backgroundLoop(recording: Signal, sampleRate: number, rms: number): Float32Array {
  const signal = resampled(recording, sampleRate)
  const samples = signal.read(0, Math.min(signal.frames, LONGEST_BACKGROUND_S * sampleRate))
  const weightedRms = rmsOf(weightingFilter('A', sampleRate)(samples.slice()))
  if (weightedRms < 1e-12) throw new UserError('the background recording is silent.')
  const seam = Math.floor(Math.min(SEAM_S * sampleRate, samples.length / 2))
  return samples.slice(0, samples.length - seam).map((sample, i, { length }) => {
    const angle = (Math.PI / 2) * (i / seam)
    const joined =
      i < seam ? sample * Math.sin(angle) + samples[length + i] * Math.cos(angle) : sample
    return (joined * rms) / weightedRms
  })
}

export function overBackground(signal: Signal, loop: Float32Array): Signal {
  const read = (start: number, length: number): Float32Array =>
    signal.read(start, length).map((sample, i) => {
      const frame = start + i
      return frame >= 0 && frame < signal.frames ? sample + loop[frame % loop.length] : 0
    })
  return { ...signal, read }
}

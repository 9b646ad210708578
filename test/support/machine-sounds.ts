import { rmsOf } from '../../src-core/dsp/levels.ts'
import { seededRandom } from '../../src-core/dsp/random.ts'
import { rmsDb } from './sound.ts'

/** Ten harmonics of `hzAt(share of the length)`, with amplitudes of 1 / k to the power `tilt`. */
export function harmonics(hzAt, seconds, rate = 44_100, tilt = 1) {
  const length = Math.round(seconds * rate)
  let turns = 0
  return Float32Array.from({ length }, (_, i) => {
    turns += hzAt(i / length) / rate
    let sum = 0
    for (let k = 1; k <= 10; k++) sum += Math.sin(2 * Math.PI * k * turns + k * k) / k ** tilt
    return 0.1 * sum
  })
}

export function whiteNoise(length, rms, seed = 1) {
  const random = seededRandom(seed)
  return Float32Array.from({ length }, () => rms * Math.sqrt(12) * (random() - 0.5))
}

export function mix(a, b) {
  return a.map((sample, i) => sample + b[i])
}

export function overNoise(clean, snrDb, seed = 1) {
  return mix(clean, whiteNoise(clean.length, rmsOf(clean) * 10 ** (-snrDb / 20), seed))
}

export function errorDb(candidate, reference) {
  return rmsDb(reference.map((sample, i) => sample - candidate[i])) - rmsDb(reference)
}

/**
 * The step across a loop's seam, and the energy of the second difference in 2 ms around it, each
 * over the largest inside the loop.
 */
export function seamRatios(loop, rate = 44_100) {
  const n = loop.length
  const at = (i) => loop[(i + n) % n]
  const half = Math.round(0.001 * rate)
  const burst = (centre) => {
    let energy = 0
    for (let i = centre - half; i < centre + half; i++)
      energy += (at(i + 1) - 2 * at(i) + at(i - 1)) ** 2
    return energy
  }
  let [step, inner] = [0, 0]
  for (let i = 1; i < n; i++) step = Math.max(step, Math.abs(loop[i] - loop[i - 1]))
  for (let i = 2 * half; i < n - 2 * half; i += half) inner = Math.max(inner, burst(i))
  return { step: Math.abs(at(0) - at(-1)) / step, burst: burst(0) / inner }
}

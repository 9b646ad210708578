import { readFileSync } from 'node:fs'
import { seededRandom } from '../../src-core/dsp/random.ts'
import { signalOf } from '../../src-core/dsp/signal.ts'
import { measureSound } from '../../src-core/meters/measure.ts'
import { dataPath } from './files.ts'

/** The sound scaled to pascals at this unweighted level. */
export function atLevel(samples, levelDb) {
  const rms = Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length)
  return samples.map((sample) => (sample / rms) * 20e-6 * 10 ** (levelDb / 20))
}

export function wave(seconds, at, rate = 48_000) {
  return Float32Array.from({ length: Math.round(seconds * rate) }, (_, i) => at(i / rate))
}

export function tone(hz, levelDb, seconds, rate = 48_000) {
  return atLevel(
    wave(seconds, (t) => Math.sin(2 * Math.PI * hz * t), rate),
    levelDb,
  )
}

export function modulatedTone(hz, modulationHz, levelDb, seconds, rate = 48_000) {
  const at = (t) => (1 + Math.sin(2 * Math.PI * modulationHz * t)) * Math.sin(2 * Math.PI * hz * t)
  return atLevel(wave(seconds, at, rate), levelDb)
}

/** Gaussian. */
export function whiteNoise(levelDb, seconds, rate = 48_000) {
  const random = seededRandom(7)
  const at = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random())
  return atLevel(wave(seconds, at, rate), levelDb)
}

export function mixed(...sounds) {
  return sounds[0].map((_, i) => sounds.reduce((sum, sound) => sum + sound[i], 0))
}

export function measured(samples, options = {}, rate = 48_000) {
  return measureSound(signalOf(samples, rate), { fullScalePa: 1, ...options })
}

/** The rows under the first line of a psychoacoustic reference table. */
export function referenceRows(name) {
  return readFileSync(dataPath(`psychoacoustics/${name}`), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.replace(/"[^"]*"/g, (cell) => cell.replaceAll(',', '')).split(','))
}

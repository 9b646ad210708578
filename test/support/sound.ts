import { nextPowerOfTwo } from '../../src-core/dsp/fft.ts'
import { spectrumAnalyser } from '../../src-core/dsp/power-spectrum.ts'
import { kaiser } from '../../src-core/dsp/kaiser.ts'

const RATE = 44_100

export function sine(hz, seconds, amplitude = 1, rate = RATE) {
  return Float32Array.from(
    { length: Math.round(seconds * rate) },
    (_, i) => amplitude * Math.sin((2 * Math.PI * hz * i) / rate),
  )
}

export function pcm16(samples) {
  return Int16Array.from(samples, (sample) => Math.round(sample * 32_767))
}

export function rmsDb(samples) {
  return 10 * Math.log10(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length)
}

/** The amplitude of one steady frequency, by direct correlation under a Hann window. */
export function amplitudeAt(samples, hz, rate = RATE) {
  let [re, im] = [0, 0]
  samples.forEach((sample, i) => {
    const weighted = sample * Math.sin((Math.PI * i) / samples.length) ** 2
    re += weighted * Math.cos((2 * Math.PI * hz * i) / rate)
    im += weighted * Math.sin((2 * Math.PI * hz * i) / rate)
  })
  return (4 * Math.hypot(re, im)) / samples.length
}

/** Squared amplitude by bin, under a window whose leakage is below -100 dB. */
export function spectrum(samples, rate = RATE) {
  const window = samples.map((_, i) => kaiser((2 * i) / samples.length - 1, 14))
  const size = nextPowerOfTwo(samples.length)
  return { power: spectrumAnalyser(window, size)(samples), binHz: rate / size }
}

export function strongestHz(samples, rate = RATE) {
  const { power, binHz } = spectrum(samples, rate)
  return power.reduce((best, value, bin) => (value > power[best] ? bin : best), 0) * binHz
}

export function bandDb(samples, lowHz, highHz, rate = RATE) {
  const { power, binHz } = spectrum(samples, rate)
  return (
    10 *
    Math.log10(
      power.subarray(Math.round(lowHz / binHz), Math.round(highHz / binHz)).reduce((a, b) => a + b),
    )
  )
}

/** The power-weighted mean of log frequency: it scales exactly with a shift in pitch. */
export function centreHz(samples, rate = RATE) {
  const { power, binHz } = spectrum(samples, rate)
  let [weighted, total] = [0, 0]
  for (let bin = Math.ceil(20 / binHz); bin < power.length; bin++) {
    weighted += power[bin] * Math.log(bin * binHz)
    total += power[bin]
  }
  return Math.exp(weighted / total)
}

/** The largest second difference, which a click stands out in. */
export function sharpestBend(samples) {
  let largest = 0
  for (let i = 2; i < samples.length; i++)
    largest = Math.max(largest, Math.abs(samples[i] - 2 * samples[i - 1] + samples[i - 2]))
  return largest
}

/** The shift in pitch that best lays one sound's spectral peaks over another's. */
export function octavesBetween(from, to) {
  const STEPS = 36
  const peaks = (samples) => {
    const { power, binHz } = spectrum(samples)
    const edge = (step) => Math.round((50 * 2 ** (step / STEPS)) / binHz)
    const levels = Array.from({ length: 7 * STEPS }, (_, step) =>
      Math.log(power.subarray(edge(step), edge(step + 1) + 1).reduce((a, b) => a + b)),
    )
    return levels
      .slice(6, -6)
      .map((level, i) => level - levels.slice(i, i + 13).reduce((a, b) => a + b) / 13)
  }
  const [a, b] = [from, to].map(peaks)
  const scores = Array.from({ length: 4 * STEPS + 1 }, (_, lag) =>
    a.reduce((sum, value, i) => sum + value * (b[i + lag - 2 * STEPS] ?? 0), 0),
  )
  return scores.indexOf(Math.max(...scores)) / STEPS - 2
}

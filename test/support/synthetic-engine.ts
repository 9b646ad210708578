import { biquadCascade, butterworth } from '../../src-core/dsp/biquad.ts'
import { rmsOf } from '../../src-core/dsp/levels.ts'
import { seededRandom } from '../../src-core/dsp/random.ts'

/** RPM over time, straight between `[seconds, rpm]` corners. */
export function course(...corners) {
  return (seconds) => {
    const next = corners.findIndex(([at]) => at > seconds)
    if (next < 0) return corners.at(-1)[1]
    const [[t0, from], [t1, to]] = [corners[next - 1], corners[next]]
    return from + ((to - from) * (seconds - t0)) / (t1 - t0)
  }
}

export function whiteNoise(length, seed = 1) {
  const random = seededRandom(seed)
  return Float32Array.from({ length }, () => 2 * random() - 1)
}

/**
 * An engine that shares nothing with the models: each firing is a puff and a burst of noise, sent
 * through three fixed resonances. `uneven` sets the cylinders apart; `lowCutHz` makes it a phone recording.
 */
export function syntheticEngine(rpmAt, seconds, settings = {}) {
  const {
    cylinders = 4,
    strokes = 4,
    rate = 44_100,
    uneven = 0.15,
    noiseDb = -20,
    lowCutHz = 15,
    seed = 1,
  } = settings
  const random = seededRandom(seed)
  const strengths = Array.from({ length: cylinders }, () => 1 + uneven * (2 * random() - 1))
  const puffs = new Float32Array(Math.round(seconds * rate))
  let [firings, strength] = [0, 1]
  for (let i = 0; i < puffs.length; i++) {
    const before = Math.floor(firings)
    firings += (rpmAt(i / rate) * cylinders) / (30 * strokes * rate)
    if (Math.floor(firings) > before)
      strength = strengths[before % cylinders] * (0.95 + 0.1 * random())
    const age = (firings % 1) * Math.max(14, 50 / cylinders)
    puffs[i] = strength * age * Math.exp(-age) * (1 + 0.4 * (2 * random() - 1))
  }
  const sound = puffs.slice()
  for (const hz of [90 + 60 * random(), 300 + 200 * random(), 900 + 600 * random()]) {
    const radius = Math.exp((-Math.PI * hz) / 4 / rate)
    const gain = 1.5 * (1 - radius ** 2)
    const ring = biquadCascade([
      [gain, 0, -gain, -2 * radius * Math.cos((2 * Math.PI * hz) / rate), radius ** 2],
    ])
    ring(puffs.slice()).forEach((sample, i) => (sound[i] += sample))
  }
  biquadCascade(butterworth('highPass', 4, lowCutHz, rate))(sound)
  const wind = biquadCascade(butterworth('lowPass', 2, 1200, rate))(
    whiteNoise(sound.length, seed + 1),
  )
  const [gain, windGain] = [0.1 / rmsOf(sound), (0.1 * 10 ** (noiseDb / 20)) / rmsOf(wind)]
  return sound.map((sample, i) => gain * sample + windGain * wind[i])
}

/** A row of half orders at a steady speed, over a little noise. `levelOf` takes the harmonic of the cycle. */
export function halfOrders(rpm, seconds, rate, count, levelOf) {
  const random = seededRandom(count)
  const sound = whiteNoise(seconds * rate).map((noise) => 0.02 * noise)
  for (let harmonic = 1; harmonic <= count; harmonic++) {
    const [step, phase] = [(2 * Math.PI * harmonic * rpm) / 120 / rate, 2 * Math.PI * random()]
    const amplitude = levelOf(harmonic)
    for (let i = 0; i < sound.length; i++) sound[i] += amplitude * Math.sin(phase + step * i)
  }
  return sound
}

export function quantile(values, share) {
  return [...values].sort((a, b) => a - b)[Math.floor(share * (values.length - 1))]
}

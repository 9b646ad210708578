// The envelopes of 47 overlapping critical bands: the first stage of Daniel and Weber's roughness model.
import { realFft } from '../dsp/fft.ts'
import { dbToGain } from '../dsp/levels.ts'
import { hannWindow } from '../dsp/windows.ts'
import { evaluateCurve } from '../patch/curve.ts'
import { pascalsOf, splOf } from './calibration.ts'
import { framer } from './track.ts'

export const CHANNEL_BARKS = Array.from({ length: 47 }, (_, channel) => (channel + 1) / 2)
export const ENVELOPE_DECIMATION = 8

const FRAME = 4096
const POINTS = FRAME / ENVELOPE_DECIMATION
/** A tone spreads this far either side in the window's spectrum. */
const LOBE_BINS = 2
const LOWER_SLOPE_DB_PER_BARK = 27

/** Straight lines through pairs of x and y. */
export function lineThrough(xs: readonly number[], ys: readonly number[]): (x: number) => number {
  const points = xs.map((x, i): [number, number] => [x, ys[i]])
  return (x) => evaluateCurve({ shape: 'linear', points }, x)
}

// prettier-ignore
const BAND_EDGES_HZ = [0, 100, 200, 300, 400, 510, 630, 770, 920, 1080, 1270, 1480, 1720, 2000, 2320, 2700, 3150, 3700, 4400, 5300, 6400, 7700, 9500, 12_000, 15_500]
const barkOf = lineThrough(BAND_EDGES_HZ, [...BAND_EDGES_HZ.keys()])

/** Zwicker's curves, by Bark: the outer and middle ear's gain, and the threshold of excitation. */
const earGainDb = lineThrough(
  [10, 12, 13, 14, 15, 16, 16.5, 17, 18, 19, 20, 21, 22, 22.5, 23, 23.5, 24],
  [
    0, 1.15, 2.31, 3.85, 5.62, 6.92, 7.38, 6.92, 4.23, 0, -1.43, -2.59, -5.19, -7.41, -11.3, -20,
    -40,
  ],
)
const thresholdDb = lineThrough([0.17, 0.8, 1, 2, 3.3, 5, 8, 12], [60, 30, 25, 15, 10, 6.3, 3.5, 2])

/** The envelope at which each channel becomes audible. */
export const CHANNEL_THRESHOLDS_PA = CHANNEL_BARKS.map(
  (bark) => Math.SQRT2 * pascalsOf(thresholdDb(bark)),
)

/** Adds the size of the complex signal whose spectrum is re + i im. Both are overwritten. */
function addEnvelope(re: Float32Array, im: Float32Array, into: Float32Array): void {
  realFft(re)
  realFft(im)
  into[0] += Math.hypot(re[0], im[0])
  into[POINTS / 2] += Math.hypot(re[1], im[1])
  for (let n = 1; n < POINTS / 2; n++) {
    const a = re[2 * n]
    const b = re[2 * n + 1]
    const c = im[2 * n]
    const d = im[2 * n + 1]
    into[n] += Math.sqrt((a + d) * (a + d) + (c - b) * (c - b))
    into[POINTS - n] += Math.sqrt((a - d) * (a - d) + (c + b) * (c + b))
  }
}

/**
 * Each component excites the channels within half a Bark in full, and the others down Terhardt's
 * slopes. The upper slope flattens as the component's level rises.
 * `take` gets each channel's envelope in pascals, at an eighth of the rate, from 46 ms in.
 */
export function earChannels(
  sampleRate: number,
  take: (envelopes: Float32Array[]) => void,
): (samples: Float32Array) => void {
  const binHz = sampleRate / FRAME
  const barks = Float64Array.from({ length: Math.floor(15_500 / binHz) }, (_, bin) =>
    barkOf(bin * binHz),
  )
  const binFrom = (bark: number): number => barks.findLastIndex((other) => other < bark) + 1
  const earGains = barks.map((bark, bin) => (bin < 2 ? 0 : (2 / FRAME) * dbToGain(earGainDb(bark))))
  const channels = CHANNEL_BARKS.map((bark) => ({
    lowBark: bark - 0.5,
    first: binFrom(bark - 0.5),
    gains: barks
      .slice(binFrom(bark - 0.5), binFrom(bark + 4))
      .map((other) => dbToGain(-LOWER_SLOPE_DB_PER_BARK * Math.max(0, other - bark - 0.5))),
    envelope: new Float32Array(POINTS),
  }))
  const window = hannWindow(FRAME)
  const spectrum = new Float32Array(FRAME)
  const [re, im] = [new Float32Array(POINTS), new Float32Array(POINTS)]
  const [powerBelow, slopes, steps, gains] = [0, 1, 2, 3].map(
    () => new Float64Array(barks.length + 1),
  )
  let isFirst = true

  function findSlopes(): void {
    for (let bin = 0; bin < barks.length; bin++) {
      const a = (spectrum[2 * bin] *= earGains[bin])
      const b = (spectrum[2 * bin + 1] *= earGains[bin])
      powerBelow[bin + 1] = powerBelow[bin] + (4 / 3) * (a * a + b * b)
    }
    for (let bin = 1; bin < barks.length; bin++) {
      const above = Math.min(barks.length, bin + LOBE_BINS + 1)
      const levelDb = splOf(powerBelow[above] - powerBelow[Math.max(0, bin - LOBE_BINS)])
      slopes[bin] = (Math.LN10 / 20) * Math.min(0, -24 - 230 / (bin * binHz) + 0.2 * levelDb)
      steps[bin] = Math.exp(slopes[bin] / 2)
    }
  }

  function excite(): void {
    let passed = 0
    for (const channel of channels) {
      for (let bin = 0; bin < passed; bin++) gains[bin] *= steps[bin]
      for (; passed < channel.first; passed++)
        gains[passed] = Math.exp(slopes[passed] * (channel.lowBark - barks[passed]))
      gains.set(channel.gains, passed)
      // Folding the spectrum gives every eighth sample of the channel's analytic signal.
      re.fill(0)
      im.fill(0)
      for (let bin = passed + channel.gains.length - 1; bin > 0; bin--) {
        if (gains[bin] < 1e-7) continue
        re[bin % POINTS] += gains[bin] * spectrum[2 * bin]
        im[bin % POINTS] += gains[bin] * spectrum[2 * bin + 1]
      }
      channel.envelope.copyWithin(0, POINTS / 2).fill(0, POINTS / 2)
      addEnvelope(re, im, channel.envelope)
    }
  }

  return framer(FRAME, FRAME / 2, (frame) => {
    for (let i = 0; i < FRAME; i++) spectrum[i] = frame[i] * window[i]
    realFft(spectrum)
    findSlopes()
    excite()
    if (!isFirst) take(channels.map(({ envelope }) => envelope.subarray(0, POINTS / 2)))
    isFirst = false
  })
}

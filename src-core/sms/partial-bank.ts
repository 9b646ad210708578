// A steady sound as fixed partials over shaped noise, from its mean spectrum: averaging finds tones
// too weak for any one frame to show.
import { findSteadyStretch, type Stretch } from '../analysis/steady-stretch.ts'
import type { Progress } from '../api/call.ts'
import { withinRange } from '../dsp/time-range.ts'
import { spectrumAnalyser } from '../dsp/power-spectrum.ts'
import { durationS, type Signal } from '../dsp/signal.ts'
import { hannWindow } from '../dsp/windows.ts'
import { UserError } from '../errors.ts'
import { fitNoiseLevelsDb, modelLevelDb, noiseBandPowers } from '../models/noise-bands.ts'
import { PARTIAL_FIELDS, type PartialBank } from '../nodes/partials.ts'
import { clamp, rounded } from '../quantity.ts'

export const USUAL_PARTIALS = 64

const SHORTEST_S = 0.1
const STRETCH_S = 10
const WINDOW_S = 0.5
const SILENT_POWER = 1e-12

/** Of the Hann window: its noise bandwidth in bins, and the variance of a tone's power across bins. */
const HANN_BINS = 1.5
const HANN_VARIANCE = 1 / 3

interface Tone {
  first: number
  last: number
  power: number
  bin: number
  variance: number
}

/** Mean square in each bin. */
function meanSpectrum(signal: Signal, size: number): Float64Array {
  const analyse = spectrumAnalyser(hannWindow(size))
  const hops = Math.max(1, Math.ceil((4 * (signal.frames - size)) / size))
  const mean = new Float64Array(size / 2)
  for (let hop = 0; hop <= hops; hop++) {
    const power = analyse(signal.read(Math.round((hop * (signal.frames - size)) / hops), size))
    for (let bin = 2; bin < mean.length; bin++) mean[bin] += power[bin] / 2 / HANN_BINS / (hops + 1)
  }
  return mean
}

/** A running median, wide enough to pass under a tone that wavers. */
function floorOf(spectrum: Float64Array): Float64Array {
  const floor = new Float64Array(spectrum.length)
  for (let bin = 0; bin < floor.length;) {
    const reach = Math.max(10, Math.round(0.04 * bin))
    const near = spectrum.slice(Math.max(0, bin - reach), bin + reach + 1).sort()
    floor.fill(near[near.length >> 1], bin, (bin += reach >> 3))
  }
  return floor
}

function toneAt(spectrum: Float64Array, floor: Float64Array, peak: number): Tone {
  const falls = (from: number, to: number): boolean =>
    spectrum[to] < spectrum[from] && spectrum[to] > floor[to]
  let [first, last] = [peak, peak]
  while (falls(first, first - 1) && falls(first - 1, first - 2)) first--
  while (falls(last, last + 1) && falls(last + 1, last + 2)) last++
  // The bin at the foot of the slope belongs to it, unless it is the valley before the next tone.
  if (falls(first, first - 1) && (first === peak || spectrum[first - 2] <= floor[first - 2]))
    first--
  if (falls(last, last + 1) && (last === peak || spectrum[last + 2] <= floor[last + 2])) last++
  let [power, moment, squares] = [0, 0, 0]
  for (let bin = first; bin <= last; bin++) {
    const excess = spectrum[bin] - floor[bin]
    power += excess
    moment += excess * (bin - peak)
    squares += excess * (bin - peak) ** 2
  }
  const offset = moment / power
  return { first, last, power, bin: peak + offset, variance: squares / power - offset ** 2 }
}

function findTones(spectrum: Float64Array, floor: Float64Array, averages: number): Tone[] {
  const leastRatio = Math.max(2.5, 1 + 5 / Math.sqrt(averages) + 8 / averages)
  const lowest = 1e-9 * spectrum.reduce((sum, power) => sum + power)
  const tones: Tone[] = []
  for (let bin = 3; bin < spectrum.length - 2; bin++) {
    const power = spectrum[bin]
    const isPeak = power > spectrum[bin - 1] && power >= spectrum[bin + 1]
    if (isPeak && power > lowest && power > leastRatio * floor[bin])
      tones.push(toneAt(spectrum, floor, bin))
  }
  return tones
}

export function measureBank(
  signal: Signal,
  maxPartials: number = USUAL_PARTIALS,
  progress?: Progress,
): { bank: PartialBank; stretch: Stretch } {
  if (durationS(signal) < SHORTEST_S)
    throw new UserError(`the sound is too short for a partial bank, which needs ${SHORTEST_S} s.`)
  const stretch = findSteadyStretch(signal, STRETCH_S, progress)
  const steady = withinRange(signal, stretch)
  const size = 2 ** Math.floor(Math.log2(Math.min(WINDOW_S * steady.sampleRate, steady.frames / 2)))
  const binHz = steady.sampleRate / size
  const spectrum = meanSpectrum(steady, size)
  if (spectrum.reduce((sum, power) => sum + power) < SILENT_POWER)
    throw new UserError(
      'the recording is silent on this channel. Choose another channel or recording.',
    )

  const floor = floorOf(spectrum)
  const { hz, levelDb, waverHz } = PARTIAL_FIELDS
  // Power alone would spend every partial on the bass, so standing clear of the noise counts too.
  const worth = ({ power, bin }: Tone): number => power / Math.sqrt(floor[Math.round(bin)] + 1e-20)
  const tones = findTones(spectrum, floor, (2 * steady.frames) / size - 1)
    .filter(({ bin }) => bin * binHz >= hz.min && bin * binHz <= hz.max)
    .sort((a, b) => worth(b) - worth(a))
    .slice(0, maxPartials)
    .sort((a, b) => a.bin - b.bin)
  for (const { first, last } of tones) spectrum.set(floor.subarray(first, last + 1), first)
  const partials = tones.map(({ bin, power, variance }) => ({
    hz: rounded(bin * binHz, 2),
    levelDb: clamp(modelLevelDb(2 * power), levelDb.min, levelDb.max),
    waverHz: rounded(
      Math.min(waverHz.max, binHz * Math.sqrt(Math.max(0, variance - HANN_VARIANCE))),
      1,
    ),
  }))
  const noiseDb = fitNoiseLevelsDb(noiseBandPowers(spectrum, binHz)).map((level) =>
    Math.min(levelDb.max, level),
  )
  return { bank: { partials, noiseDb }, stretch }
}

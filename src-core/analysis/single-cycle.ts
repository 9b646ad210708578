import type { Progress } from '../api/call.ts'
import { peakOf } from '../dsp/levels.ts'
import { resampled } from '../dsp/resample.ts'
import type { Signal } from '../dsp/signal.ts'
import { SAMPLE_RATE } from '../engine/constants.ts'
import { UserError } from '../errors.ts'
import { normaliseCycle } from '../tables/cycle-edits.ts'
import type { Cycle } from '../tables/cycle.ts'
import { findSteadyStretch } from './steady-stretch.ts'

const STRETCH_S = 0.5
const WINDOW_SAMPLES = 16_384
const LOWEST_HZ = 10
const HIGHEST_HZ = 4000
const MOST_PERIODS = 8
const SILENT_PEAK = 1e-5

/** Shares of the power that does not repeat. */
const AS_GOOD_AS_BEST = 0.05
const UNPITCHED = 0.5

export interface FoundCycle {
  cycle: Cycle
  frequencyHz: number
  isPitched: boolean
}

/** YIN's measure: the difference from itself at each lag, against the mean over shorter lags. */
function differences(samples: Float32Array): Float64Array {
  const longest = Math.min(Math.ceil(SAMPLE_RATE / LOWEST_HZ), samples.length >> 1)
  const result = new Float64Array(longest).fill(1)
  let total = 0
  for (let lag = 1; lag < longest; lag++) {
    let sum = 0
    for (let i = 0; i < samples.length - longest; i++) sum += (samples[i] - samples[i + lag]) ** 2
    total += sum
    if (total > 0) result[lag] = (sum * lag) / total
  }
  return result
}

/** The shortest lag that repeats about as well as any, since every multiple of the period repeats too. */
function findPeriod(samples: Float32Array): { period: number; isPitched: boolean } {
  const measure = differences(samples)
  const shortest = Math.floor(SAMPLE_RATE / HIGHEST_HZ)
  const best = Math.min(...measure.subarray(shortest, -1))
  let lag = measure.findIndex((value, i) => i >= shortest && value <= best + AS_GOOD_AS_BEST)
  while (lag + 2 < measure.length && measure[lag + 1] < measure[lag]) lag++
  const [before, at, after] = measure.subarray(lag - 1, lag + 2)
  const shift = (before - after) / (2 * (before - 2 * at + after))
  return { period: lag + (Math.abs(shift) < 1 ? shift : 0), isPitched: best < UNPITCHED }
}

/** Adds up the harmonics measured over a few periods, so that the ends meet and noise averages out. */
function meanCycle(samples: Float32Array, period: number, length: number): number[] {
  const span = period * Math.min(MOST_PERIODS, Math.floor(samples.length / period))
  const windowed = samples
    .slice(0, span)
    .map((sample, i) => sample * Math.sin((Math.PI * i) / span) ** 2)
  const cycle = new Array<number>(length).fill(0)
  for (let harmonic = 1; 2 * harmonic < Math.min(length, period); harmonic++) {
    let [even, odd] = [0, 0]
    for (let i = 0; i < windowed.length; i++) {
      even += windowed[i] * Math.cos((2 * Math.PI * harmonic * i) / period)
      odd += windowed[i] * Math.sin((2 * Math.PI * harmonic * i) / period)
    }
    for (let i = 0; i < length; i++) {
      const angle = (2 * Math.PI * harmonic * i) / length
      cycle[i] += even * Math.cos(angle) + odd * Math.sin(angle)
    }
  }
  return cycle
}

/** One period from the steadiest part of a recording, as a table of `length` entries. */
export function findCycle(signal: Signal, length: number, progress?: Progress): FoundCycle {
  const { startS, endS } = findSteadyStretch(signal, STRETCH_S, progress)
  const count = Math.min(WINDOW_SAMPLES, Math.floor((endS - startS) * SAMPLE_RATE))
  if (count < (4 * SAMPLE_RATE) / HIGHEST_HZ)
    throw new UserError('the recording is too short to hold two cycles. Choose a longer one.')
  const samples = resampled(signal, SAMPLE_RATE).read(Math.round(startS * SAMPLE_RATE), count)
  if (peakOf(samples.map((sample) => sample - samples[0])) < SILENT_PEAK)
    throw new UserError(
      'the recording is silent on this channel. Choose another channel or recording.',
    )
  const { period, isPitched } = findPeriod(samples)
  const cycle = normaliseCycle({ samples: meanCycle(samples, period, length) })
  return { cycle, frequencyHz: SAMPLE_RATE / period, isPitched }
}

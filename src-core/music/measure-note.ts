import type { Progress } from '../api/call.ts'
import { nextPowerOfTwo } from '../dsp/fft.ts'
import { powerToDb } from '../dsp/levels.ts'
import { spectrumAnalyser } from '../dsp/power-spectrum.ts'
import { durationS, signalOf, type Signal } from '../dsp/signal.ts'
import { hannWindow } from '../dsp/windows.ts'
import { clamp, rounded } from '../quantity.ts'
import { mean, sum } from '../statistics.ts'
import { findNoteExtent } from './note-extent.ts'
import { findPartials } from './note-partials.ts'
import { TONE_FIELDS, USUAL_PARTIALS, type Timbre } from './timbre.ts'

/** Only the start of a longer recording is searched. */
export const MAX_NOTE_S = 30

/** The partials are picked where the weak ones are still there. */
const PICKING_S = 1.2

/** Closer where a note changes fast, and where a piano's strings beat. */
const TIMES_S = [
  0, 0.03, 0.06, 0.1, 0.15, 0.2, 0.27, 0.35, 0.45, 0.55, 0.7, 0.85, 1, 1.2, 1.4, 1.7, 2, 2.4, 2.8,
  3.3, 4, 5, 6, 7.5, 9, 11, 14, 18, 24,
]

/** A note that is still this near its peak two thirds of the way through is bowed or blown. */
const SUSTAINED_DB = 7

/** A partial that ends in the noise would otherwise ring for ever. */
const LEAST_FALL_DB_A_SECOND = 6

export interface MeasuredNote {
  timbre: Timbre
  isHarmonic: boolean
  /** It holds its level for as long as the key is down. */
  isSustained: boolean
  isCutByAnother: boolean
  startS: number
  endS: number
}

/** Each partial's power in each frame. A frame tells the two closest partials apart. */
function followPartials(
  note: Signal,
  frequenciesHz: readonly number[],
): { timesS: number[]; powers: number[][] } {
  const gaps = frequenciesHz.map((hz, i) => hz - (frequenciesHz[i - 1] ?? 0))
  const windowS = Math.min(clamp(6 / Math.min(...gaps), 0.02, 0.25), durationS(note))
  const window = hannWindow(Math.floor(windowS * note.sampleRate))
  const size = nextPowerOfTwo(2 * window.length)
  const [analyse, binHz] = [spectrumAnalyser(window, size), note.sampleRate / size]
  const binsOfATone = (1.5 * size) / window.length
  const bands = frequenciesHz.map((hz, i) => {
    const reachHz = Math.max(2.5 / windowS, 0.015 * hz)
    const below = Math.min(reachHz, gaps[i] / 2)
    const above = Math.min(reachHz, (gaps.at(i + 1) ?? Infinity) / 2)
    return [Math.ceil((hz - below) / binHz), Math.ceil((hz + above) / binHz)]
  })
  const timesS: number[] = []
  const powers = bands.map((): number[] => [])
  for (let start = 0; start + window.length <= note.frames; start += window.length >> 2) {
    const power = analyse(note.read(start, window.length))
    timesS.push((start + window.length / 2) / note.sampleRate)
    bands.forEach(([from, to], i) => powers[i].push(sum(power.subarray(from, to)) / binsOfATone))
  }
  return { timesS, powers }
}

/** The mean power round a time, or that of the nearest frame. */
function levelDbAt(timesS: number[], powers: number[], atS: number, reachS: number): number {
  const nearestS = timesS.reduce((least, timeS) => Math.min(least, Math.abs(timeS - atS)), Infinity)
  const near = powers.filter((_, i) => Math.abs(timesS[i] - atS) <= Math.max(reachS, nearestS))
  return powerToDb(mean(near))
}

/** Measures the first note of a recording: its pitch, its partials, and each one's level in time. */
export function measureNote(
  signal: Signal,
  maxPartials: number = USUAL_PARTIALS,
  progress?: Progress,
): MeasuredNote {
  const { sampleRate } = signal
  const raw = signal.read(0, Math.min(signal.frames, MAX_NOTE_S * sampleRate))
  const offset = mean(raw)
  const all = raw.map((sample) => sample - offset)
  const { start, end, isCutByAnother } = findNoteExtent(all, sampleRate)
  const samples = all.subarray(start, end)

  progress?.(0.2, 'Finding the partials')
  const opening = signalOf(samples.subarray(0, PICKING_S * sampleRate), sampleRate)
  const { pitchHz, isHarmonic, frequenciesHz } = findPartials(opening, maxPartials)
  progress?.(0.5, 'Following their decay')
  const frames = followPartials(signalOf(samples, sampleRate), frequenciesHz)

  const totals = frames.timesS.map((_, i) => frames.powers.reduce((sum, row) => sum + row[i], 0))
  const lateS = (2 / 3) * (samples.length / sampleRate)
  const peakDb = powerToDb(totals.reduce((most, power) => Math.max(most, power)))
  const isSustained =
    lateS > 0.3 && levelDbAt(frames.timesS, totals, lateS, lateS / 8) > peakDb - SUSTAINED_DB

  const lastS = isSustained ? lateS : frames.timesS[frames.timesS.length - 1]
  const timesS = TIMES_S.filter((timeS) => timeS <= lastS)
  const partials = frequenciesHz.map((hz, index) => {
    const levelsDb = timesS.map((timeS, i) =>
      levelDbAt(frames.timesS, frames.powers[index], timeS, (timeS - (timesS[i - 1] ?? 0)) / 2),
    )
    const lastDb = levelsDb[levelsDb.length - 1]
    const meanFallDb = (Math.max(...levelsDb) - lastDb) / lastS
    levelsDb.push(lastDb - (isSustained ? 0 : Math.max(LEAST_FALL_DB_A_SECOND, meanFallDb)))
    const { min, max } = TONE_FIELDS.levelDb
    return {
      ratio: rounded(clamp(hz / pitchHz, TONE_FIELDS.ratio.min, TONE_FIELDS.ratio.max), 5),
      levelsDb: levelsDb.map((levelDb) => rounded(clamp(levelDb, min, max), 1)),
    }
  })
  const timbre = {
    referenceHz: rounded(pitchHz, 2),
    timesS: [...timesS, timesS[timesS.length - 1] + 1],
    partials,
  }
  const [startS, endS] = [start / sampleRate, end / sampleRate]
  return { timbre, isHarmonic, isSustained, isCutByAnother, startS, endS }
}

import type { Progress } from '../api/call.ts'
import { peakOf } from '../dsp/levels.ts'
import { durationS, type Signal } from '../dsp/signal.ts'
import { rounded } from '../quantity.ts'
import { signalsAt, type Drive } from '../vehicle/drive.ts'
import { ASSUMED_FULL_SCALE_PA } from './calibration.ts'
import { readFigures } from './figures.ts'
import { atMeterRate, type SoundField } from './loudness.ts'
import { meterBank, type MeterBank } from './meter-bank.ts'
import { FIGURE_NAMES, SERIES_NAMES, type Measurement } from './metrics.ts'
import { trackAt } from './track.ts'

export interface MeasureOptions {
  /** The pressure of a sample value of 1. Without it the result is marked uncalibrated. */
  fullScalePa?: number
  field?: SoundField
  /** What the vehicle did meanwhile, for orders and for plots against speed or RPM. */
  drive?: Drive
  /** Between rows of the series. By default there are at most a few thousand. */
  stepS?: number
}

const CHUNK_FRAMES = 16_384
const USUAL_ROWS = 3000

/** A level below this is digital silence, and has no place on a plot. */
const SILENT_DB = -100

function seriesOf(
  { tracks }: MeterBank,
  lengthS: number,
  { drive, stepS = 0.01 * Math.max(1, Math.ceil(lengthS / 0.01 / USUAL_ROWS)) }: MeasureOptions,
): Measurement['series'] {
  const timeS = Float64Array.from({ length: Math.ceil(lengthS / stepS - 1e-9) }, (_, row) =>
    rounded(row * stepS, 6),
  )
  const columns = SERIES_NAMES.map((name) => [
    name,
    timeS
      .map((seconds) => trackAt(tracks[name], seconds))
      .map((value) => (value > SILENT_DB ? value : NaN)),
  ])
  const along = (signal: 'speed' | 'rpm'): Float64Array | undefined =>
    drive?.columns[signal] && timeS.map((seconds) => signalsAt(drive, seconds)[signal] ?? NaN)
  return {
    ...(Object.fromEntries(columns) as Measurement['series']),
    timeS,
    speedKmh: along('speed'),
    rpm: along('rpm'),
  }
}

/** Runs every meter over a sound, which is read once, in order. */
export function measureSound(
  sound: Signal,
  options: MeasureOptions = {},
  progress?: Progress,
): Measurement {
  const { fullScalePa = ASSUMED_FULL_SCALE_PA, field = 'free', drive } = options
  const signal = atMeterRate(sound)
  const bank = meterBank(signal.sampleRate, field, drive)
  let peak = 0
  for (let start = 0; start < signal.frames; start += CHUNK_FRAMES) {
    const samples = signal.read(start, Math.min(CHUNK_FRAMES, signal.frames - start))
    peak = Math.max(peak, peakOf(samples))
    for (let i = 0; i < samples.length; i++) samples[i] *= fullScalePa
    bank.push(samples)
    progress?.(start / signal.frames, 'Measuring')
  }

  const lengthS = durationS(sound)
  const series = seriesOf(bank, lengthS, options)
  const readings = readFigures(bank, series, lengthS)
  const figures = {} as Measurement['figures']
  const missing: Measurement['missing'] = {}
  for (const name of FIGURE_NAMES) {
    const reading = peak > 0 ? readings[name] : 'The sound is silent.'
    figures[name] = typeof reading === 'number' ? rounded(reading, 4) : null
    if (typeof reading === 'string') missing[name] = reading
  }
  const levelsDb = bank.bandLevelsDb()
  const isTooLoud = bank.bands.some(({ nominalHz }, i) => nominalHz <= 250 && levelsDb[i] > 120)
  return {
    durationS: lengthS,
    fullScalePa,
    calibrated: options.fullScalePa !== undefined,
    figures,
    missing,
    bands: bank.bands
      .map(({ nominalHz }, band) => ({ hz: nominalHz, levelDb: rounded(levelsDb[band], 2) }))
      .filter(({ hz }) => peak > 0 && hz < sound.sampleRate / 2),
    specificLoudness: Array.from(bank.loudness.stationary.specific, (sone) =>
      rounded(sone || 0, 4),
    ),
    series,
    warnings: isTooLoud
      ? ['A low band is over 120 dB, which ISO 532-1 does not cover. Check the calibration.']
      : [],
  }
}

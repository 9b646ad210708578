import { biquadCascade, butterworth } from '../dsp/biquad.ts'
import { gainToDb, peakOf, rmsOf } from '../dsp/levels.ts'
import type { Signal } from '../dsp/signal.ts'
import { UserError } from '../errors.ts'
import { quantileOf } from '../statistics.ts'
import { FULL_SCALE_PA_RANGE, pascalsOf } from './calibration.ts'
import { kurtosisOf } from './shape.ts'

const BLOCK_S = 0.25
const LONGEST_S = 600

/** A sine has 1.5. Noise has 3, and a clipped sine tends to 1. */
const SINE_KURTOSIS = [1.42, 1.6]

/**
 * The calibration from a recording of a calibrator. Only the loudest steady tone counts, so the
 * silence and handling noise around it do no harm.
 */
export function calibrateFrom(signal: Signal, levelDb: number): number {
  const length = Math.round(BLOCK_S * signal.sampleRate)
  const withoutRumble = biquadCascade(butterworth('highPass', 2, 20, signal.sampleRate))
  const end = Math.min(signal.frames, LONGEST_S * signal.sampleRate)
  const tonal: number[] = []
  let isClipped = false
  for (let start = 0; start + length <= end; start += length) {
    const block = withoutRumble(signal.read(start, length))
    const kurtosis = kurtosisOf(block)
    isClipped ||= kurtosis < SINE_KURTOSIS[0] && peakOf(block) > 0.98
    if (kurtosis >= SINE_KURTOSIS[0] && kurtosis <= SINE_KURTOSIS[1]) tonal.push(rmsOf(block))
  }
  if (isClipped) throw new UserError('the calibrator’s tone is clipped. Record it at a lower gain.')
  const loudest = peakOf(tonal)
  const steady = tonal.filter((rms) => gainToDb(loudest / rms) < 1)
  const fullScalePa = pascalsOf(levelDb) / quantileOf(steady, 0.5)
  if (steady.length < 2 || !(fullScalePa <= FULL_SCALE_PA_RANGE[1]))
    throw new UserError('this is not a calibrator: it needs a steady, pure tone of 0.5 s or more.')
  return fullScalePa
}

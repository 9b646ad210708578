import { peakOf } from '../dsp/levels.ts'
import { resampled } from '../dsp/resample.ts'
import { durationS, type Signal } from '../dsp/signal.ts'
import { SAMPLE_RATE } from '../engine/constants.ts'
import { UserError } from '../errors.ts'

const LONGEST_SAMPLE_S = 60

/** For a sampler: all of it at the engine's rate, and at its own level unless that would clip. */
export function wholeRecording(signal: Signal): Int16Array {
  if (durationS(signal) > LONGEST_SAMPLE_S) {
    throw new UserError(
      `the recording lasts ${Math.ceil(durationS(signal))} s, and a sampler takes up to ${LONGEST_SAMPLE_S} s. Export the part that you want from Analyze, and choose that.`,
    )
  }
  const converted = resampled(signal, SAMPLE_RATE)
  const samples = converted.read(0, converted.frames)
  const scale = 32_768 / Math.max(1, peakOf(samples))
  return new Int16Array(samples.map((sample) => Math.min(32_767, Math.round(sample * scale))))
}

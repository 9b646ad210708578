import type { Progress } from '../../src-core/api/call.ts'
import { withinRange, type TimeRange } from '../../src-core/dsp/time-range.ts'
import { resampled } from '../../src-core/dsp/resample.ts'
import { decompose, type Decomposition, type Sink } from '../../src-core/sms/decompose.ts'
import type { SmsSettings } from '../../src-core/sms/settings.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'

export interface SmsSource {
  sound: SoundFile
  range: TimeRange
  settings: SmsSettings
  /** For the second sound of a morph, which takes the first one's rate. */
  sampleRate?: number
}

export function analysed(
  { sound, range, settings, sampleRate }: SmsSource,
  progress: Progress,
  residualSink?: Sink,
): Promise<Decomposition & { warnings: string[] }> {
  return withSound(sound, (signal, warnings) => {
    const stretch = resampled(withinRange(signal, range), sampleRate ?? signal.sampleRate)
    return { ...decompose(stretch, settings, progress, residualSink), warnings }
  })
}

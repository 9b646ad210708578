import {
  averagedSpectrum,
  thirdOctaveLevels,
  type BandLevel,
  type Spectrum,
} from '../../src-core/analysis/selection-spectrum.ts'
import type { Selection } from '../../src-core/api/recordings.ts'
import { excerpt } from '../../src-core/dsp/excerpt.ts'
import { durationS } from '../../src-core/dsp/signal.ts'
import type { WindowType } from '../../src-core/dsp/windows.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'

interface Input {
  sound: SoundFile
  selection: Selection
  window: WindowType
  windowS: number
}

export default defineJob<Input, Spectrum & { bands: BandLevel[] }>(
  'spectrum',
  ({ sound, selection, window, windowS }, progress) =>
    withSound(sound, (signal) => {
      const part = excerpt(
        signal,
        Math.max(0, selection.startS),
        Math.min(durationS(signal), selection.endS),
      )
      return {
        ...averagedSpectrum(part, window, windowS, (done, stage) => progress(0.6 * done, stage)),
        bands: thirdOctaveLevels(part, (done, stage) => progress(0.6 + 0.4 * done, stage)),
      }
    }),
)

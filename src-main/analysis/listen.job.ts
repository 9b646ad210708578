import type { Selection } from '../../src-core/api/recordings.ts'
import { resampled } from '../../src-core/dsp/resample.ts'
import { selected } from '../../src-core/dsp/selected.ts'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'

interface Input {
  sound: SoundFile
  selection: Selection
  start: number
  frames: number
}

/** Keeps a loop's seam from clicking. It shrinks with a very short loop, which it would colour. */
const FADE_S = 0.003
const FADE_SHARE = 0.02

export default defineJob<Input, Float32Array<ArrayBuffer>>(
  'listen',
  ({ sound, selection, start, frames }) =>
    withSound(sound, (signal) => {
      const fadeS = Math.min(FADE_S, FADE_SHARE * (selection.endS - selection.startS))
      const heard = selected(resampled(signal, SAMPLE_RATE), selection, fadeS)
      return heard.read(start, frames) as Float32Array<ArrayBuffer>
    }),
)

import { spectrogram } from '../../src-core/analysis/spectrogram.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'

interface Input {
  sound: SoundFile
  width: number
  height: number
}

export default defineJob<Input, Float32Array>('spectrogram', ({ sound, width, height }, progress) =>
  withSound(sound, (signal) => spectrogram(signal, width, height, progress)),
)

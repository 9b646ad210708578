import { calibrateFrom } from '../../src-core/meters/calibrator.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'

export default defineJob<{ sound: SoundFile; levelDb: number }, number>(
  'calibrate',
  ({ sound, levelDb }) => withSound(sound, (signal) => calibrateFrom(signal, levelDb)),
)

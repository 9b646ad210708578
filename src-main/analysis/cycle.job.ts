import { findCycle } from '../../src-core/analysis/single-cycle.ts'
import type { PreparedCycle } from '../../src-core/api/textures.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'

export default defineJob<{ sound: SoundFile; length: number }, PreparedCycle>(
  'cycle',
  ({ sound, length }, progress) =>
    withSound(sound, (signal, warnings) => {
      const { cycle, frequencyHz, isPitched } = findCycle(signal, length, progress)
      const unpitched = `${sound.name} has no clear pitch, so one cycle will not sound like it. A granular voice or a sampler suits it better.`
      return { cycle, frequencyHz, warnings: isPitched ? warnings : [...warnings, unpitched] }
    }),
)

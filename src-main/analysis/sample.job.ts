import { parse } from 'node:path'
import { levelChannelWarnings } from '../../src-core/analysis/level-channel.ts'
import { TEXTURE_BUDGET_S } from '../../src-core/analysis/texture.ts'
import { wholeRecording } from '../../src-core/analysis/whole-recording.ts'
import type { PreparedAudio } from '../../src-core/api/textures.ts'
import { durationS } from '../../src-core/dsp/signal.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'

export default defineJob<SoundFile, PreparedAudio>('sample', (sound) =>
  withSound(sound, (signal, warnings) => {
    const audio = { name: parse(sound.name).base, samples: wholeRecording(signal) }
    const large = `${audio.name} is over ${TEXTURE_BUDGET_S} s long, so the patch may not fit a Teensy 4.0.`
    return {
      audio,
      warnings: [
        ...warnings,
        ...levelChannelWarnings(signal, audio.name),
        ...(durationS(signal) > TEXTURE_BUDGET_S ? [large] : []),
      ],
    }
  }),
)

import type { Selection } from '../../src-core/api/recordings.ts'
import { streamOf } from '../../src-core/dsp/audio-stream.ts'
import { selected } from '../../src-core/dsp/selected.ts'
import { durationS } from '../../src-core/dsp/signal.ts'
import { UserError } from '../../src-core/errors.ts'
import type { NamedFile } from '../files/uploads.ts'
import { defineJob } from '../jobs/job.ts'
import { withAudioFile } from './audio-file.ts'
import { writeAudio, type AudioTarget, type WrittenAudio } from './write-audio.ts'

interface Input {
  file: NamedFile
  selection?: Selection
  /** Without one, every channel. */
  channel?: number
  /** Its cues count from the start of the file. */
  target: AudioTarget
}

export default defineJob<Input, WrittenAudio>(
  'export-audio',
  ({ file, selection, channel, target }, progress) =>
    withAudioFile(file, async (audio) => {
      const indices = channel === undefined ? [...Array(audio.channels).keys()] : [channel]
      // Beside a longer sound, a selection may run past the end.
      const held = selection && { ...selection, endS: Math.min(selection.endS, durationS(audio)) }
      const signals = indices
        .map((index) => audio.channel(index))
        .map((signal) => (held ? selected(signal, held) : signal))
      if (signals[0].frames === 0)
        throw new UserError('the selection holds none of its sound. Select another stretch.')
      const { startS = 0, endS = Infinity } = held ?? {}
      const cues = target.cues
        ?.filter((cue) => cue.startS < endS && (cue.endS > startS || cue.startS === startS))
        .map((cue) => ({
          name: cue.name,
          startS: Math.max(0, cue.startS - startS),
          endS: Math.min(endS, cue.endS) - startS,
        }))
      return writeAudio({ ...target, cues }, streamOf(signals), progress).catch(
        (error: unknown) => {
          // The target is a temporary file, whose path means nothing to the user.
          throw error instanceof UserError
            ? new UserError(error.message.replace(`${target.path}: `, ''))
            : error
        },
      )
    }),
)

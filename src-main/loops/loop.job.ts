import { withinRange, type TimeRange } from '../../src-core/dsp/time-range.ts'
import { resampled } from '../../src-core/dsp/resample.ts'
import type { Signal } from '../../src-core/dsp/signal.ts'
import { UserError } from '../../src-core/errors.ts'
import { cutLoop, type Loop } from '../../src-core/loops/cut-loop.ts'
import { defineJob } from '../jobs/job.ts'
import { withAudioFile, type SoundFile } from '../media/audio-file.ts'

interface Input {
  /** Its channel decides where to cut. */
  sound: SoundFile
  range: TimeRange
  lengthS?: number
  allChannels?: boolean
  sampleRate?: number
}

const DRIFT_WARNING =
  'The pitch changes between the ends of the loop, so it will be heard to repeat. Choose a steadier stretch or a shorter loop, or make a model and export loops from that.'

export default defineJob<Input, { loop: Loop; warnings: string[] }>('loop', (input, progress) =>
  withAudioFile(input.sound, (file) => {
    const { sound, range, lengthS, allChannels, sampleRate = file.sampleRate } = input
    // Resampled before it is cut, since a loop's length is rarely whole at another rate.
    const channel = (index: number): Signal =>
      withinRange(resampled(file.channel(index), sampleRate), range)
    const indexes = allChannels ? [...Array(file.channels).keys()] : [sound.channel]
    const loop = cutLoop(channel(sound.channel), indexes.map(channel), lengthS, progress)
    if (loop.isSilent)
      throw new UserError('the recording is silent here. Choose another stretch or channel.')
    const { startS = 0 } = range
    return {
      loop: { ...loop, startS: startS + loop.startS, endS: startS + loop.endS },
      warnings: [...file.warnings, ...(loop.drifts ? [DRIFT_WARNING] : [])].map(
        (warning) => `${sound.name}: ${warning}`,
      ),
    }
  }),
)

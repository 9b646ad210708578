import { basename } from 'node:path'
import { ASSUMED_FULL_SCALE_PA, describeCalibration } from '../../src-core/meters/calibration.ts'
import {
  judgeTrackRuns,
  readTrackRun,
  type TrackRun,
} from '../../src-core/regulations/check-recordings.ts'
import type { Rule } from '../../src-core/regulations/rule.ts'
import type { Motion } from '../../src-core/regulations/steady.ts'
import { verdictOf, type Verdict } from '../../src-core/regulations/verdict.ts'
import { defineJob } from '../jobs/job.ts'
import { withAudioFile, type SoundFile } from '../media/audio-file.ts'

interface CalibratedSound {
  sound: SoundFile
  fullScalePa?: number
}

interface Input {
  recordings: (CalibratedSound & Motion)[]
  /** The track with no vehicle on it. */
  background?: CalibratedSound
  rules: Rule[]
  /** The next channel holds the microphone on the other side. */
  bothSides?: boolean
}

function describe({ sound, fullScalePa }: CalibratedSound): string {
  return `${basename(sound.name)}. ${describeCalibration(fullScalePa)}`
}

export default defineJob<Input, Verdict>(
  'check-recordings',
  async ({ recordings, background, rules, bothSides }, progress) => {
    const fileWarnings: string[] = []

    function read({
      sound,
      fullScalePa = ASSUMED_FULL_SCALE_PA,
      ...motion
    }: CalibratedSound & Motion): Promise<TrackRun> {
      return withAudioFile(sound, (file) => {
        const sides = (bothSides ? [0, 1] : [0]).map((side) => file.channel(sound.channel + side))
        fileWarnings.push(...file.warnings.map((warning) => `${sound.name}: ${warning}`))
        return readTrackRun({ ...motion, name: sound.name }, sides, fullScalePa)
      })
    }

    const runs: TrackRun[] = []
    for (const recording of recordings) {
      progress(runs.length / recordings.length, 'Reading the runs')
      runs.push(await read(recording))
    }
    const quiet = background && (await read({ ...background, speedKmh: 0 }))
    const { verdicts, warnings } = judgeTrackRuns(rules, runs, quiet?.sides)
    const all = background ? [...recordings, background] : recordings
    return verdictOf(verdicts, {
      calibrated: all.every(({ fullScalePa }) => fullScalePa !== undefined),
      setUp: [
        ['Method', `Recordings; ${bothSides ? 'the quieter of two sides' : 'one microphone'}`],
        ['Background', background ? describe(background) : 'No correction for background noise'],
        ...recordings.map((run): [string, string] => [
          run.reverse ? 'Reverse' : `${run.speedKmh} km/h`,
          describe(run),
        ]),
      ],
      warnings: [...fileWarnings, ...warnings],
    })
  },
)

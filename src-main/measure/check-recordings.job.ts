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

export interface TrackRecording extends Motion {
  sound: SoundFile
  fullScalePa?: number
}

interface Input {
  recordings: TrackRecording[]
  rules: Rule[]
  /** The next channel holds the microphone on the other side. */
  bothSides?: boolean
}

function rowOf({ sound, speedKmh, reverse, fullScalePa }: TrackRecording): [string, string] {
  const term = reverse ? 'Reverse' : `${speedKmh} km/h`
  return [term, `${basename(sound.name)}. ${describeCalibration(fullScalePa)}`]
}

export default defineJob<Input, Verdict>(
  'check-recordings',
  async ({ recordings, rules, bothSides }, progress) => {
    const runs: TrackRun[] = []
    const fileWarnings: string[] = []
    for (const { sound, fullScalePa = ASSUMED_FULL_SCALE_PA, ...motion } of recordings) {
      progress(runs.length / recordings.length, 'Reading the runs')
      await withAudioFile(sound, (file) => {
        const sides = (bothSides ? [0, 1] : [0]).map((side) => file.channel(sound.channel + side))
        runs.push(readTrackRun({ ...motion, name: sound.name }, sides, fullScalePa))
        fileWarnings.push(...file.warnings.map((warning) => `${sound.name}: ${warning}`))
      })
    }
    const { verdicts, warnings } = judgeTrackRuns(rules, runs)
    const microphones = bothSides ? 'the quieter of two sides' : 'one microphone'
    return verdictOf(verdicts, {
      calibrated: recordings.every(({ fullScalePa }) => fullScalePa !== undefined),
      setUp: [
        ['Method', `Recordings; ${microphones}; no correction for background noise`],
        ...recordings.map(rowOf),
      ],
      warnings: [...fileWarnings, ...warnings],
    })
  },
)

import { pathImpulse } from '../../src-core/acoustic-path/filter.ts'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { UserError } from '../../src-core/errors.ts'
import { measuredPath, setUpSchema, type SetUp } from '../../src-core/meters/set-up.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import type { Rule } from '../../src-core/regulations/rule.ts'
import { motionsOf } from '../../src-core/regulations/track-plan.ts'
import { openVehicle } from '../drives/resolve.ts'
import { soundFile } from '../library/recordings.ts'
import { readRecord, writeRecord } from '../library/settings.ts'
import calibrateJob from '../measure/calibrate.job.ts'
import checkRecordingsJob from '../measure/check-recordings.job.ts'
import checkJob, { type Trial } from '../measure/check.job.ts'
import fitJob from '../measure/fit.job.ts'
import heardJob from '../measure/heard.job.ts'
import measureJob from '../measure/measure.job.ts'
import responseJob from '../measure/response.job.ts'
import { factoryRuleIds, openRule } from '../measure/rules.ts'
import { inputOf } from '../measure/subjects.ts'
import type { Service } from './service.ts'

const SET_UP = 'set-up-1'

function rulesOf({ rules }: SetUp): Rule[] {
  if (rules.length === 0) throw new UserError('Choose a rule to check against.')
  return rules.map(openRule)
}

const service: Service<'measure'> = (workstation) => {
  const { jobs } = workstation

  function trialOf(patch: Patch, setUp: SetUp): Trial {
    const vehicle = openVehicle(workstation, setUp.vehicle)
    const rig = {
      vehicle,
      path: measuredPath(setUp),
      fullScalePa: setUp.patchPa,
      moving: setUp.moving,
    }
    return { patch, rules: rulesOf(setUp), rig }
  }

  return {
    setUp: () => setUpSchema.parse(readRecord(workstation.library, SET_UP)),
    saveSetUp: ({ setUp }) => writeRecord(workstation.library, SET_UP, setUp),
    rules: () =>
      factoryRuleIds()
        .map(openRule)
        .map((rule) => ({
          id: rule.id,
          label: rule.label,
          name: rule.name,
          motions: motionsOf(rule),
        })),
    readResponse: ({ upload }, task) =>
      jobs.run(responseJob, workstation.uploads.file(upload), task),
    impulse: ({ path, bus }) => pathImpulse(path, bus, SAMPLE_RATE),
    calibrate: ({ sound, levelDb }, task) =>
      jobs.run(calibrateJob, { sound: soundFile(workstation.library, sound), levelDb }, task),
    measure: async ({ subject, setUp }, task) =>
      jobs.run(measureJob, await inputOf(workstation, subject, setUp, task), task),
    async passBy({ patch, setUp }, task) {
      const motion = { kind: 'passBy', speedKmh: setUp.passByKmh } as const
      const subject = { kind: 'patch', patch, bus: 'exterior', motion } as const
      return jobs.run(
        heardJob,
        await inputOf(workstation, subject, { ...setUp, includesPath: true }, task),
        task,
      )
    },
    check: ({ patch, setUp }, task) => jobs.run(checkJob, trialOf(patch, setUp), task),
    checkRecordings({ setUp }, task) {
      const calibrated = (recording: string) => ({
        sound: soundFile(workstation.library, { recording, channel: 0 }),
        fullScalePa: setUp.recordingsPa[recording],
      })
      const input = {
        recordings: setUp.trackRuns.map(({ recording, ...motion }) => ({
          ...motion,
          ...calibrated(recording),
        })),
        background: setUp.ambient === undefined ? undefined : calibrated(setUp.ambient),
        rules: rulesOf(setUp),
        bothSides: setUp.bothSides,
      }
      return jobs.run(checkRecordingsJob, input, task)
    },
    fit: ({ patch, setUp }, task) =>
      jobs.run(fitJob, { ...trialOf(patch, setUp), marginDb: setUp.marginDb }, task),
  }
}

export default service

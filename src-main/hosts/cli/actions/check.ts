import { UserError } from '../../../../src-core/errors.ts'
import { verdictReport } from '../../../../src-core/regulations/report.ts'
import type { Verdict } from '../../../../src-core/regulations/verdict.ts'
import { saveFile } from '../../../files/atomic-write.ts'
import checkRecordingsJob from '../../../measure/check-recordings.job.ts'
import checkJob from '../../../measure/check.job.ts'
import { resolveRules } from '../../../measure/rules.ts'
import type { Action, Invocation } from '../action.ts'
import type { RecordingFlag } from '../commands/check.ts'
import type { RuleFlags } from '../rule-options.ts'
import { resolveListening, soundAt } from './listening.ts'
import { reportOf, resolveTrial } from './trial.ts'

interface Options extends RuleFlags {
  moving?: boolean
  runs?: number
  seed?: number
  recording?: RecordingFlag[]
  ambient?: string
  channel: number
  bothSides?: boolean
  report?: string
}

type Judged = Promise<[Verdict, warnings: string[]]>

async function judgePatch(invocation: Invocation<Options>): Judged {
  const { options, workstation, task } = invocation
  if (options.ambient !== undefined)
    throw new UserError('--ambient applies to recordings, not to a patch.')
  const { patch, rules, rig, warnings } = await resolveTrial(invocation)
  const input = {
    patch: { ...patch, seed: options.seed ?? patch.seed },
    rules,
    rig: { ...rig, moving: options.moving },
    runs: options.runs,
  }
  return [await workstation.jobs.run(checkJob, input, task), warnings]
}

async function judgeRecordings(invocation: Invocation<Options>): Judged {
  const { options, workstation, task } = invocation
  const patchOnly = (
    ['loudspeaker', 'distance', 'vehicle', 'moving', 'runs', 'seed'] as const
  ).find((flag) => options[flag] !== undefined)
  if (patchOnly) throw new UserError(`--${patchOnly} applies to a patch, not to recordings.`)
  const rules = resolveRules(options.rules)
  const { fullScalePa, warnings } = await resolveListening(invocation)
  const recordings = (options.recording ?? []).map(({ path, ...motion }) => ({
    ...motion,
    sound: soundAt(path, options.channel),
    fullScalePa,
  }))
  const background =
    options.ambient === undefined
      ? undefined
      : { sound: soundAt(options.ambient, options.channel), fullScalePa }
  const input = { recordings, background, rules, bothSides: options.bothSides }
  return [await workstation.jobs.run(checkRecordingsJob, input, task), warnings]
}

export const check: Action<Options> = async (invocation) => {
  const { args, options } = invocation
  if (args.length > 0 === (options.recording !== undefined))
    throw new UserError('Give either a patch, or recordings with --recording.')
  const [verdict, warnings] = await (options.recording ? judgeRecordings : judgePatch)(invocation)
  if (options.report !== undefined)
    await saveFile(options.report, verdictReport(verdict, new Date()))
  return reportOf(verdict, warnings)
}

import { naming } from '../../../../src-core/errors.ts'
import checkJob from '../../../measure/check.job.ts'
import fitJob from '../../../measure/fit.job.ts'
import { writePatchFile } from '../../../patches/patch-file.ts'
import type { Action } from '../action.ts'
import type { RuleFlags } from '../rule-options.ts'
import { reportOf, resolveTrial } from './trial.ts'

export const fit: Action<RuleFlags & { output: string; margin: number }> = async (invocation) => {
  const {
    args: [reference],
    options,
    workstation,
    task,
  } = invocation
  const { warnings, ...trial } = await resolveTrial(invocation)
  const {
    patch,
    changes,
    warnings: ofFit,
  } = await workstation.jobs
    .run(fitJob, { ...trial, marginDb: options.margin }, task)
    .catch((error: unknown) => Promise.reject(naming(reference, error)))
  const report = reportOf(await workstation.jobs.run(checkJob, { ...trial, patch }, task), [
    ...warnings,
    ...ofFit,
  ])
  await writePatchFile(options.output, patch)
  const summary = changes.length > 0 ? changes : ['The patch already passes, and is unchanged']
  return {
    ...report,
    json: Object.assign({ changes, marginDb: options.margin }, report.json),
    text: [
      report.text,
      '',
      ...summary.map((change) => `${change}.`),
      `Wrote ${options.output}.`,
    ].join('\n'),
  }
}

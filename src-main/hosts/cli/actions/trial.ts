import { channelsOfBus } from '../../../../src-core/engine/render.ts'
import { compileLive } from '../../../../src-core/patch/compile.ts'
import {
  describeDips,
  DISCLAIMER,
  formatCheck,
  type Verdict,
} from '../../../../src-core/regulations/verdict.ts'
import { resolveVehicle } from '../../../drives/resolve.ts'
import { withFile } from '../../../files/file-errors.ts'
import type { Trial } from '../../../measure/check.job.ts'
import { resolveRules } from '../../../measure/rules.ts'
import { resolvePatch } from '../../../patches/resolve.ts'
import type { Invocation, Report } from '../action.ts'
import type { RuleFlags } from '../rule-options.ts'
import { resolveListening, UNCALIBRATED } from './listening.ts'

/** The patch, rules and rig that `check` and `fit` are given. */
export async function resolveTrial(
  invocation: Invocation<RuleFlags>,
): Promise<Trial & { warnings: string[] }> {
  const {
    args: [reference],
    options,
    workstation,
  } = invocation
  const rules = resolveRules(options.rules)
  const patch = await resolvePatch(workstation, reference)
  withFile(reference, () => channelsOfBus(compileLive(patch)))
  const { warnings, ...listening } = await resolveListening(invocation)
  const rig = { ...listening, vehicle: resolveVehicle(workstation, options.vehicle) }
  return { patch, rules, rig, warnings }
}

export function reportOf(verdict: Verdict, warnings: readonly string[]): Report {
  const width = Math.max(...verdict.checks.map(({ name }) => name.length)) + 3
  const rows = verdict.checks.map((check) => {
    const { value, limit, margin } = formatCheck(check)
    const name = `${check.name}${check.unconfirmed.length > 0 ? ' *' : ''}`.padEnd(width)
    const figures = `${value.padEnd(16)} limit ${limit.padEnd(4)} ${margin.padStart(7)}`
    return `${check.pass ? 'pass' : 'FAIL'}  ${name}${figures}  ${check.detail}`.trimEnd()
  })
  const lines = [
    ...rows,
    ...verdict.rules.flatMap((rule) => describeDips(rule) ?? []),
    ...verdict.unconfirmed.map((note) => `* Unconfirmed. ${note}`),
    ...verdict.rules.map(({ name, pass }) => `${name}: ${pass ? 'pass' : 'FAIL'}`),
    DISCLAIMER,
  ]
  return {
    json: {
      ...verdict,
      setUp: verdict.setUp.map(([term, text]) => ({ term, text })),
      disclaimer: DISCLAIMER,
    },
    text: lines.join('\n'),
    warnings: [...warnings, ...verdict.warnings, ...(verdict.calibrated ? [] : [UNCALIBRATED])],
    failed: !verdict.pass,
  }
}

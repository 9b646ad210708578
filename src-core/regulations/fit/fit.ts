import type { Progress } from '../../api/call.ts'
import { UserError } from '../../errors.ts'
import { describeCalibration } from '../../meters/calibration.ts'
import { emptyPatch, type Patch } from '../../patch/schema.ts'
import { withRunSeed } from '../check-patch.ts'
import { judge } from '../judge.ts'
import { topSpeedOf, type Rule } from '../rule.ts'
import { findShift, TONE_PROMINENCE_DB } from '../shift.ts'
import { TestStand, type Rig } from '../test-stand.ts'
import { leastLevelMarginOf } from '../verdict.ts'
import { noiseChain, withPlan, withSource } from './added-nodes.ts'
import { withShiftingTone } from './added-tone.ts'
import { withLimiter } from './headroom.ts'
import type { NoiseBand } from './model.ts'
import { planChange, type Prober } from './plan.ts'
import { probe, probeNoise, type Probe } from './probe.ts'

export interface Fit {
  patch: Patch
  /** One sentence for each change. Empty where the patch already passed. */
  changes: string[]
}

const PROBED_SEEDS = 3

/** The patch's own seed, and others that no plan was worked out from. */
const PROVING_RUNS = [0, 11, 12, 13, 14]

/** An added tone's level against the patch's, from the quietest that is worth trying. */
const TONE_LEVELS_DB = [-10, -3]

/** A tone must be this much clearer than the check asks, to be found with any seed. */
const TONE_RESERVE_DB = 5
const MOST_ROUNDS = 4
const LIMITER_CHANGE = 'Added a limiter, so that pulling away at full throttle does not clip'

function hasShift(patch: Patch, rules: readonly Rule[], rig: Rig): boolean {
  return PROVING_RUNS.slice(0, 3).every((run) => {
    const stand = new TestStand(withRunSeed(patch, run), rig)
    return rules.every(({ shift }) => {
      const found =
        shift && findShift(stand.toneFrames(shift.speedsKmh), TONE_PROMINENCE_DB + TONE_RESERVE_DB)
      return !shift || (found?.pctPerKmh ?? 0) >= shift.leastPctPerKmh
    })
  })
}

/** How far the first seed that falls short is from the margin, in dB, or 0. */
function shortfallOf(patch: Patch, rules: readonly Rule[], rig: Rig, marginDb: number): number {
  for (const run of PROVING_RUNS) {
    const stand = new TestStand(withRunSeed(patch, run), rig)
    const checks = rules.flatMap((rule) => {
      const readings = new Map(rule.conditions.map((one) => [one.id, stand.read(one)]))
      return judge({ ...rule, resolutionDb: 0.1, shift: undefined }, { readings }).checks
    })
    const leastDb = leastLevelMarginOf(checks)
    if (leastDb < marginDb) return marginDb - leastDb
  }
  return 0
}

function remembered<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  const value = known.get(key) ?? make()
  known.set(key, value)
  return value
}

function proberOf(
  patch: Patch,
  rig: Rig,
  rules: readonly Rule[],
  noises: Map<string, NoiseBand>,
): Prober {
  const probes = new Map<string, Probe>()
  return {
    sound: (motion, isTested) =>
      remembered(probes, `${motion.speedKmh} ${motion.reverse}`, () =>
        probe(patch, rig, rules, motion, isTested ? PROBED_SEEDS : 1),
      ),
    noise: (band) =>
      remembered(noises, `${band}`, () => {
        const alone = withSource(emptyPatch('Noise'), noiseChain(band, { params: { levelDb: 0 } }))
        return { band, probe: probeNoise(alone, rig, rules) }
      }),
  }
}

/** Plans forward, then reverse, and proves the result by rendering it. A near miss asks for more. */
function fitLevels(
  patch: Patch,
  rules: readonly Rule[],
  rig: Rig,
  marginDb: number,
  step: (stage: string) => void,
): Fit | undefined {
  if (shortfallOf(patch, rules, rig, marginDb) === 0) return { patch, changes: [] }
  const noises = new Map<string, NoiseBand>()
  const forward = proberOf(patch, rig, rules, noises)
  let aimDb = marginDb + 0.1
  for (let round = 0; round < MOST_ROUNDS; round++) {
    let fit: Fit = { patch, changes: [] }
    for (const reverse of [false, true]) {
      if (!rules.some(({ conditions }) => conditions.some((one) => one.reverse === reverse)))
        continue
      step('Looking for the smallest change')
      const plan = planChange(
        rules,
        reverse,
        aimDb,
        reverse ? proberOf(fit.patch, rig, rules, noises) : forward,
      )
      if (!plan) return undefined
      const [changed, changes] = withPlan(fit.patch, plan, topSpeedOf(rules))
      fit = { patch: changed, changes: [...fit.changes, ...changes] }
    }
    step('Proving it with other seeds')
    const limited = withLimiter(fit.patch, rig)
    if (limited && shortfallOf(limited, rules, rig, marginDb) === 0)
      return { patch: limited, changes: [...fit.changes, LIMITER_CHANGE] }
    const shortfallDb = shortfallOf(fit.patch, rules, rig, marginDb)
    if (shortfallDb === 0) return fit
    aimDb += shortfallDb + 0.3
  }
  return undefined
}

/** The smallest change found that passes every rule by `marginDb`, standing, with any seed. */
export function fitPatch(
  patch: Patch,
  rules: readonly Rule[],
  given: Rig,
  marginDb: number,
  progress?: Progress,
): Fit {
  const rig = { ...given, moving: false }
  let steps = 0
  const step = (stage: string): void => progress?.(1 - 0.7 ** steps++, stage)
  step('Listening for a shifting tone')
  const shifts = rules.flatMap(({ shift }) => shift ?? [])
  const strictest = shifts.sort((a, b) => b.leastPctPerKmh - a.leastPctPerKmh).at(0)
  const tones = [
    ...(hasShift(patch, rules, rig) ? [undefined] : []),
    ...(strictest ? TONE_LEVELS_DB : []),
  ]
  for (const toneDb of tones) {
    const [toned, added] =
      strictest && toneDb !== undefined
        ? withShiftingTone(patch, rig, strictest, toneDb, topSpeedOf(rules))
        : [patch, []]
    const fit = fitLevels(toned, rules, rig, marginDb, step)
    if (!fit) break
    if (fit.patch === patch || hasShift(fit.patch, rules, rig))
      return { patch: fit.patch, changes: [...fit.changes, ...added] }
  }
  throw new UserError(
    `No change of level, band gains, noise or tones passes ${rules.map(({ label }) => label).join(' and ')} by ${marginDb} dB without clipping. ${describeCalibration(rig.fullScalePa)}. Ask for a smaller margin, or use a louder loudspeaker.`,
  )
}

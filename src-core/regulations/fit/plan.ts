import { evaluateCurve } from '../../patch/curve.ts'
import { sum } from '../../statistics.ts'
import type { Rule } from '../rule.ts'
import type { Motion } from '../steady.ts'
import { demandOf, goalChoicesOf, type Goal } from './demand.ts'
import { type NoiseBand, type Setting, type Treatment } from './model.ts'
import type { Probe } from './probe.ts'
import { choicesFor, schedule, treated, tried, type Knot, type Point } from './schedule.ts'
import { bandGroupsOf, bandMarginsOf, boostChoicesOf } from './treatments.ts'

/** A change that follows the speed, or that applies in reverse gear only. */
export interface Plan extends Treatment {
  reverse: boolean
  /** In rising order of speed. A plan for reverse has one. */
  settings: { speedKmh: number; setting: Setting }[]
}

/** Renders what a plan is worked out from. */
export interface Prober {
  sound(motion: Motion, isTested: boolean): Probe
  noise(band: number): NoiseBand
}

const BETWEEN_STEP_KMH = 2.5

/** The tested motions, grouped with the slowest speed that their limits stand for. */
function motionGroupsOf(rules: readonly Rule[], reverse: boolean): Motion[][] {
  const conditions = rules
    .flatMap((rule) => rule.conditions)
    .filter((one) => one.reverse === reverse)
  const groups = Map.groupBy(conditions, (one) =>
    reverse ? 0 : (one.coversKmh?.[0] ?? one.speedKmh),
  )
  return [...groups]
    .sort(([a], [b]) => a - b)
    .map(([fromKmh, group]) => {
      const speeds = new Set([
        ...(reverse ? [] : [fromKmh]),
        ...group.map(({ speedKmh }) => speedKmh),
      ])
      return [...speeds].sort((a, b) => a - b).map((speedKmh) => ({ speedKmh, reverse }))
    })
}

function riseInto(
  group: readonly Motion[],
  goals: readonly Goal[],
  marginDb: number,
): Knot['rise'] {
  const goal = goals.find(({ rule }) =>
    rule.conditions.some(
      ({ id, speedKmh }) =>
        rule.volumeChange?.conditions.includes(id, 1) &&
        group.some((motion) => !motion.reverse && motion.speedKmh === speedKmh),
    ),
  )
  return goal && { goal, leastDb: (goal.rule.volumeChange?.leastDb ?? 0) + marginDb }
}

/** As the added nodes' curves give it: gain runs straight in dB, and noise in amplitude. */
function settingAt({ settings, noises }: Plan, speedKmh: number): Setting {
  const along = (of: (setting: Setting) => number): number =>
    evaluateCurve(
      { shape: 'linear', points: settings.map((at) => [at.speedKmh, of(at.setting)]) },
      speedKmh,
    )
  return {
    gainDb: along(({ gainDb }) => gainDb),
    noise: noises.map((_, i) => along(({ noise }) => Math.sqrt(noise[i])) ** 2),
  }
}

/** Adds a point wherever the curves would dip outside the limits between the test speeds. */
function withoutDips(plan: Plan, pointAt: (motion: Motion) => Point): Plan {
  const tested = plan.settings.map(({ speedKmh }) => speedKmh)
  const extra: Plan['settings'] = []
  for (let speedKmh = 0; speedKmh < Math.max(...tested); speedKmh += BETWEEN_STEP_KMH) {
    if (tested.includes(speedKmh)) continue
    const [points, given] = [treated([pointAt({ speedKmh })], plan), settingAt(plan, speedKmh)]
    const setting = tried(points, plan, given) ?? choicesFor(points, plan, given.gainDb).at(0)
    extra.push({ speedKmh, setting: setting ?? given })
  }
  return { ...plan, settings: [...plan.settings, ...extra].sort((a, b) => a.speedKmh - b.speedKmh) }
}

/** Level alone if that will do; or else with band gains; or else with bands of noise. */
export function planChange(
  rules: readonly Rule[],
  reverse: boolean,
  marginDb: number,
  prober: Prober,
): Plan | undefined {
  const groups = motionGroupsOf(rules, reverse)
  const pointOf = (goals: readonly Goal[], motion: Motion, isTested: boolean): Point => ({
    probe: prober.sound(motion, isTested),
    demand: demandOf(goals, motion, marginDb),
  })
  const aims = goalChoicesOf(rules).map((goals) => {
    const knots = groups.map((group) => ({
      points: group.map((motion) => pointOf(goals, motion, true)),
      rise: riseInto(group, goals, marginDb),
    }))
    const marginsDb = bandMarginsOf(knots.flatMap(({ points }) => points))
    return { goals, knots, marginsDb, bandGroups: bandGroupsOf(goals, marginsDb) }
  })
  const stages: ((aim: (typeof aims)[number]) => Treatment[])[] = [
    () => [{ boosts: [], noises: [] }],
    ({ bandGroups, marginsDb }) =>
      bandGroups
        .flatMap((group) => boostChoicesOf(group, marginsDb))
        .map((boosts) => ({ boosts, noises: [] })),
    ({ bandGroups }) =>
      bandGroups.map((group) => ({ boosts: [], noises: group.map(prober.noise) })),
  ]

  for (const treatmentsOf of stages) {
    const found = aims.flatMap((aim) =>
      treatmentsOf(aim).flatMap((treatment) => {
        const route = schedule(aim.knots, treatment)
        const boostCost = groups.length * sum(treatment.boosts.map(({ gainDb }) => gainDb ** 2))
        return route
          ? { ...aim, treatment, choices: route.choices, cost: route.cost + boostCost }
          : []
      }),
    )
    if (found.length === 0) continue
    const { goals, treatment, choices } = found.reduce((a, b) => (b.cost < a.cost ? b : a))
    const settings = groups.flatMap((group, i) =>
      group.map(({ speedKmh }) => ({ speedKmh, setting: choices[i] })),
    )
    const plan = { ...treatment, reverse, settings }
    return reverse ? plan : withoutDips(plan, (motion) => pointOf(goals, motion, false))
  }
  return undefined
}

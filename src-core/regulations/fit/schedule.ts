// The cheapest setting at each speed that meets every demand and every rise in volume.
import { powerToDb } from '../../dsp/levels.ts'
import { sum } from '../../statistics.ts'
import { volumeOf } from '../judge.ts'
import { bandNeedsOf, meets, type Demand, type Goal } from './demand.ts'
import { boosted, mixed, type Setting, type Treatment } from './model.ts'
import { powerOf, SIGMAS, type Probe } from './probe.ts'

export interface Point {
  probe: Probe
  demand: Demand
}

/** Motions that share a setting, such as 10 and 11 km/h. */
export interface Knot {
  points: Point[]
  /** How far the volume must rise from the knot before, margin included. */
  rise?: { goal: Goal; leastDb: number }
}

export interface Choice extends Setting {
  cost: number
  heard: Probe[]
}

const GAIN_RANGE_DB = [-72, 48]

/** Noise is set to just meet the limits, or this much more where the volume has to rise. */
const NOISE_LIFTS_DB = [0, 1, 2, 3, 4, 5, 6, 8, 10, 12, 15]

/** A decibel of added noise changes a sound as much as two of gain. */
const NOISE_WEIGHT = 4
const QUIET_POWER = powerOf(20)

/** A sound that needs more than this to carry its weak bands gets other help. */
const LOUDEST_RAISED_POWER = powerOf(82)

function noiseFor(
  points: readonly Point[],
  { noises }: Treatment,
  gainDb: number,
  liftDb: number,
): number[] {
  const [gain, lift] = [powerOf(gainDb), 1.001 * powerOf(liftDb)]
  return noises.map(({ band, probe: unit }) => {
    const factors = points.flatMap(({ probe, demand }) => [
      (lift * bandNeedsOf(demand)[band] - gain * probe.sure[band]) / unit.sure[band],
      (lift * demand.minimum - gain * probe.lowest) / noises.length / unit.lowest,
    ])
    return Math.max(0, ...factors.filter(Number.isFinite))
  })
}

/** Undefined where the setting does not do. Its gain is costed from `restDb`. */
export function tried(
  points: readonly Point[],
  { noises }: Treatment,
  setting: Setting,
  restDb = 0,
): Choice | undefined {
  const heard: Probe[] = []
  let noiseDb = 0
  for (const { probe, demand } of points) {
    const mix = mixed(probe, noises, setting)
    const own = probe.lowest * powerOf(setting.gainDb)
    const isTooLoud = setting.gainDb > 0 && own > LOUDEST_RAISED_POWER
    if (isTooLoud || mix.peak > Math.max(0.95, probe.peak) || !meets(demand, mix)) return undefined
    heard.push(mix)
    noiseDb = Math.max(noiseDb, powerToDb((mix.lowest + QUIET_POWER) / (own + QUIET_POWER)))
  }
  const cost = (setting.gainDb - restDb) ** 2 + NOISE_WEIGHT * (noiseDb ** 2 + noiseDb)
  return { ...setting, cost, heard }
}

export function treated(points: readonly Point[], { boosts }: Treatment): Point[] {
  return points.map(({ probe, demand }) => ({ probe: boosted(probe, boosts), demand }))
}

/** Every setting that does, cheapest first. */
export function choicesFor(points: readonly Point[], treatment: Treatment, restDb = 0): Choice[] {
  const hasNoise = treatment.noises.length > 0
  const choices: Choice[] = []
  for (let gainDb = GAIN_RANGE_DB[0]; gainDb <= GAIN_RANGE_DB[1]; gainDb += hasNoise ? 1 : 0.5) {
    for (const liftDb of hasNoise ? [-Infinity, ...NOISE_LIFTS_DB] : [-Infinity]) {
      const noise = noiseFor(points, treatment, gainDb, liftDb)
      if (liftDb > -Infinity && sum(noise) === 0) continue
      const choice = tried(points, treatment, { gainDb, noise }, restDb)
      if (choice) choices.push(choice)
    }
  }
  return choices.sort((a, b) => a.cost - b.cost)
}

interface Route {
  cost: number
  choices: Choice[]
}

function extended(routes: readonly Route[], choices: readonly Choice[], { rise }: Knot): Route[] {
  const volumesOf = ({ heard }: Choice): number[] =>
    heard.map(({ usual }) => (rise ? volumeOf(rise.goal.rule, usual.map(powerToDb)) : 0))
  const spreadOf = ({ heard }: Choice): number => Math.max(...heard.map(({ spreadDb }) => spreadDb))
  const ends = routes
    .map((route) => route.choices.at(-1))
    .map((last) => (last ? [Math.max(...volumesOf(last)), spreadOf(last)] : [-Infinity, 0]))
  const longer = choices.flatMap((choice) => {
    const [volumeDb, spreadDb] = [Math.min(...volumesOf(choice)), spreadOf(choice)]
    const index = ends.findIndex(
      (end) =>
        !rise ||
        volumeDb - end[0] >= rise.leastDb + SIGMAS * Math.sqrt(spreadDb ** 2 + end[1] ** 2),
    )
    if (index < 0) return []
    return { cost: routes[index].cost + choice.cost, choices: [...routes[index].choices, choice] }
  })
  return longer.sort((a, b) => a.cost - b.cost)
}

/** One choice for each knot, by dynamic programming; undefined where there is no way through. */
export function schedule(knots: readonly Knot[], treatment: Treatment): Route | undefined {
  let routes: Route[] = [{ cost: 0, choices: [] }]
  for (const knot of knots) {
    routes = extended(routes, choicesFor(treated(knot.points, treatment), treatment), knot)
    if (routes.length === 0) return undefined
  }
  return routes[0]
}

import type { Progress } from '../api/call.ts'
import { toNormalisedPcm16 } from '../dsp/levels.ts'
import { resampled } from '../dsp/resample.ts'
import { durationS } from '../dsp/signal.ts'
import { SAMPLE_RATE } from '../engine/constants.ts'
import { UserError } from '../errors.ts'
import {
  cycleSamples,
  grainSamples,
  LONGEST_GRAIN_SAMPLES,
  type Grain,
  type GrainSet,
} from './grain-set.ts'
import type { Load, Survey, Take } from './survey.ts'

/** 654 KiB, so that with its tables a model stays under 700 KiB. */
export const GRAIN_BUDGET_SAMPLES = 335_000

const SHORTEST_GRAIN_S = 0.028
const FADE_S = 0.01

/** Played a quarter faster, nothing folds back below 20 kHz. */
const STOP_HZ = 19_000

/** The budget is shared evenly among stretches of RPM this wide, in log units. */
const SHELF = 0.02

export interface GrainModel {
  set: GrainSet
  samples: Int16Array
}

export interface Candidate {
  grain: Grain
  load: Load
  /** Those with more are chosen first. */
  weight: number
}

interface Cut extends Candidate {
  take: number
  firstCycle: number
}

/** Takes turns among the shelves, and within one spreads its picks evenly, until the budget is spent. */
export function chooseGrains<Item extends Candidate>(
  all: readonly Item[],
  cycleTurns: number,
  budgetSamples: number,
): Item[] {
  const shelves = Map.groupBy(
    all,
    ({ load, grain }) => `${load} ${Math.round(Math.log(grain[0]) / SHELF)}`,
  )
  const scatter = (index: number): number => (0.5 + index * 0.618034) % 1
  const queue = [...shelves.values()].flatMap((shelf, place) => {
    const best = Math.max(...new Set(shelf.map(({ weight }) => weight)))
    return shelf
      .filter(({ weight }) => weight === best)
      .map((item, index) => ({ item, key: scatter(index) }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }, round) => ({ item, turn: round + scatter(place) }))
  })
  let spent = 0
  return queue
    .sort((a, b) => a.turn - b.turn)
    .map(({ item }) => item)
    .filter(
      ({ grain }, index) =>
        (spent += grainSamples(cycleTurns, grain)) <= budgetSamples || index === 0,
    )
    .sort((a, b) => a.grain[0] - b.grain[0])
}

/** Lays the grains end to end. `soundOf` gives a grain's samples and their gain. */
export function storeGrains<Item extends Candidate>(
  chosen: readonly Item[],
  cycleTurns: number,
  soundOf: (item: Item, index: number) => { samples: Int16Array; gain: number },
): GrainModel {
  const set: GrainSet = { cycleTurns, onLoad: [], offLoad: [] }
  const total = chosen.reduce((sum, { grain }) => sum + grainSamples(cycleTurns, grain), 0)
  const samples = new Int16Array(Math.max(4096, total))
  let start = 0
  chosen.forEach((item, index) => {
    const sound = soundOf(item, index)
    const [rpm, , cycles, tail] = item.grain
    samples.set(sound.samples, start)
    set[item.load === 'on' ? 'onLoad' : 'offLoad'].push([
      rpm,
      start,
      cycles,
      tail,
      Math.min(1000, Number(sound.gain.toPrecision(5))),
    ])
    start += grainSamples(cycleTurns, item.grain)
  })
  return { set, samples }
}

function cutsOf(
  { frames, clocks }: Survey,
  { signal }: Take,
  take: number,
  cycleTurns: number,
): Cut[] {
  const clock = clocks[take]
  const own = frames.filter((frame) => frame.take === take).sort((a, b) => a.timeS - b.timeS)
  const total = clock.cyclesAt(durationS(signal) - 0.001)
  const cuts: Cut[] = []
  for (let whole = 0, near = 0; whole < total;) {
    const timeS = clock.secondsAt(whole + 1)
    while (near + 1 < own.length && own[near].timeS + own[near + 1].timeS < 2 * timeS) near++
    const { shift, load, weight } = own[near]
    const firstCycle = whole + shift
    const cycleS = clock.secondsAt(firstCycle + 1) - clock.secondsAt(firstCycle)
    const cycles = Math.ceil(SHORTEST_GRAIN_S / cycleS)
    whole += cycles
    const tail = Number((FADE_S / cycleS).toPrecision(3))
    const seconds = clock.secondsAt(firstCycle + cycles) - clock.secondsAt(firstCycle)
    const grain: Grain = [
      Number(((60 * cycleTurns * cycles) / seconds).toPrecision(6)),
      0,
      cycles,
      tail,
      1,
    ]
    const isCovered = Math.abs(own[near].timeS - timeS) < 0.3 + 3 * cycleS
    if (
      isCovered &&
      firstCycle + cycles + tail <= total &&
      grainSamples(cycleTurns, grain) <= LONGEST_GRAIN_SAMPLES
    ) {
      cuts.push({ grain, load, weight, take, firstCycle })
    }
  }
  return cuts
}

/** Whole cycles, evened out to one speed each and starting at the same point of the cycle. */
export function cutGrains(
  takes: readonly Take[],
  surveyed: Survey,
  cycleTurns: number,
  progress: Progress,
): GrainModel {
  const cuts = takes.flatMap((take, index) => cutsOf(surveyed, take, index, cycleTurns))
  if (cuts.length < 2)
    throw new UserError('there are too few engine cycles for grains. Use a longer recording.')
  const chosen = chooseGrains(cuts, cycleTurns, GRAIN_BUDGET_SAMPLES)
  const signals = takes.map(({ signal }) => resampled(signal, SAMPLE_RATE, STOP_HZ))
  return storeGrains(chosen, cycleTurns, ({ grain, take, firstCycle }, index) => {
    progress(index / chosen.length, 'Cutting grains')
    const [length, period] = [grainSamples(cycleTurns, grain), cycleSamples(cycleTurns, grain[0])]
    return toNormalisedPcm16(
      surveyed.clocks[take].read(signals[take], firstCycle - 1 / period, length / period, length),
    )
  })
}

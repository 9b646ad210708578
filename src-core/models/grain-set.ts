import { z } from 'zod'
import { SAMPLE_RATE } from '../engine/constants.ts'

/** Room for the interpolator: one sample before a grain and the rest after it. */
export const GUARD_SAMPLES = 5

/** As in src-engine/nodes/engine-grains.c. */
export const LONGEST_GRAIN_SAMPLES = 32_000
const MOST_GRAINS = 4096

/** Grains further apart than this ratio of RPM are cross-faded rather than played in turn. */
const GAP = 1.15

/** Its RPM, its first sample, its whole cycles, the cycles after those for fading out, and its gain. */
const grainSchema = z.tuple([
  z.number().min(1).max(200_000),
  z
    .int()
    .min(0)
    .max(2 ** 24),
  z.int().min(1).max(1000),
  z.number().min(0.001).max(500),
  z.number().min(0).max(1000),
])

export type Grain = z.infer<typeof grainSchema>

const grainsSchema = z
  .array(grainSchema)
  .max(MOST_GRAINS)
  .refine(
    (grains) => grains.every(([rpm], i) => i === 0 || rpm >= grains[i - 1][0]),
    'must be in rising RPM',
  )

export function cycleSamples(cycleTurns: number, rpm: number): number {
  return (SAMPLE_RATE * 60 * cycleTurns) / rpm
}

export function grainSamples(cycleTurns: number, [rpm, , cycles, tail]: Grain): number {
  return Math.ceil((cycles + tail) * cycleSamples(cycleTurns, rpm)) + GUARD_SAMPLES
}

export const grainSetSchema = z
  .object({
    /** Turns of the crank in one cycle: 2 for a four-stroke. */
    cycleTurns: z.number().min(0.001).max(10),
    onLoad: grainsSchema,
    offLoad: grainsSchema,
  })
  .refine(({ onLoad, offLoad }) => onLoad.length + offLoad.length > 0, 'needs a grain')

export type GrainSet = z.infer<typeof grainSetSchema>

function runsOf(grains: readonly Grain[]): Grain[][] {
  const runs: Grain[][] = []
  grains.forEach((grain, index) => {
    if (index > 0 && grain[0] <= GAP * grains[index - 1][0]) runs[runs.length - 1].push(grain)
    else runs.push([grain])
  })
  return runs
}

/** The table of src-engine/nodes/engine-grains.c. */
export function packGrainSet({ cycleTurns, onLoad, offLoad }: GrainSet): number[] {
  const layers = [offLoad, onLoad].map(runsOf)
  let first = 0
  const runs = layers.flat().flatMap((run) => {
    first += run.length
    return [run[0][0], run[run.length - 1][0], first - run.length, run.length]
  })
  const grains = [...offLoad, ...onLoad].flatMap((grain) => [
    ...grain,
    cycleSamples(cycleTurns, grain[0]),
  ])
  return [1 / cycleTurns, layers[0].length, layers[1].length, first, ...runs, ...grains]
}

import { z } from 'zod'
import { BUSES, SAMPLE_RATE } from '../engine/constants.ts'
import { UserError } from '../errors.ts'
import type { Patch } from '../patch/schema.ts'
import { rounded } from '../quantity.ts'
import { INPUT_NAMES, INPUTS, type InputName, type Signals } from '../vehicle/signals.ts'
import { LOOP_LENGTH, MOST_BATCH_S, MOST_LOOPS } from './limits.ts'

/** The signals that a batch can step through. */
export const AXES = ['rpm', 'speed', 'throttle'] as const
export type Axis = (typeof AXES)[number]
export type Steps = Partial<Record<Axis, number[]>>

const USUAL_RPMS = [1000, 1500, 2000, 3000, 4000, 5000, 6000]
const USUAL_SPEEDS_KMH = [10, 20, 30, 50, 70, 100, 130]
const NAME_UNITS = { rpm: 'rpm', speed: 'kmh', throttle: 'pct' }

function stepsOf(axis: Axis): z.ZodArray<z.ZodNumber> {
  return z.array(z.number().min(INPUTS[axis].min).max(INPUTS[axis].max)).max(MOST_LOOPS)
}

export const batchSchema = z.object({
  steps: z
    .object({ rpm: stepsOf('rpm'), speed: stepsOf('speed'), throttle: stepsOf('throttle') })
    .partial()
    .default({}),
  /** The same in every loop. */
  held: z.partialRecord(z.enum(INPUT_NAMES), z.number()).default({}),
  lengthS: z.number().min(LOOP_LENGTH.min).max(LOOP_LENGTH.max).default(2),
  bus: z.enum(BUSES).default('exterior'),
  bits: z.literal([16, 24, 32]).default(32),
  sampleRate: z.int().min(8000).max(384_000).default(SAMPLE_RATE),
})

export type BatchPlan = z.input<typeof batchSchema>

export function followsSignal({ nodes }: Patch, signal: InputName): boolean {
  return nodes.some(
    ({ type, options, follows }) =>
      (type === 'signal' && (options.signal ?? INPUT_NAMES[0]) === signal) ||
      Object.values(follows).some((follow) => follow.signal === signal),
  )
}

/** RPMs, unless the patch follows speed and not RPM. */
export function usualSteps(patch: Patch): Steps {
  return followsSignal(patch, 'speed') && !followsSignal(patch, 'rpm')
    ? { speed: USUAL_SPEEDS_KMH }
    : { rpm: USUAL_RPMS }
}

/** Reads a list such as "800, 1500, 2000:6000:1000", in which a range is first:last:step. */
export function parseSteps(text: string, axis: Axis): number[] {
  const { min, max, label } = INPUTS[axis]
  const items = text.split(/[\s,;]+/).filter((item) => item !== '')
  const steps = items.flatMap((item) => {
    const parts = item.split(':').map((part) => (/^\d*\.?\d+$/.test(part) ? Number(part) : NaN))
    const [first, last = first, step = 1] = parts
    if (
      ![1, 3].includes(parts.length) ||
      !(first >= min && first <= last && last <= max && step > 0)
    ) {
      throw new UserError(
        `${label}: "${item}" is not a number from ${min} to ${max}, or a range first:last:step.`,
      )
    }
    const count = Math.min(MOST_LOOPS + 1, Math.floor((last - first) / step + 1e-9) + 1)
    return Array.from({ length: count }, (_, i) => rounded(first + i * step, 3))
  })
  if (steps.length > MOST_LOOPS)
    throw new UserError(`${label}: a batch has at most ${MOST_LOOPS} loops. Give fewer values.`)
  return [...new Set(steps)]
}

/** Every combination of the steps. */
export function heldSignals(
  patch: Patch,
  { steps, held, lengthS }: { steps: Steps; held: Signals; lengthS: number },
): Signals[] {
  const single = (axis: Axis): number[] => (held[axis] === undefined ? [] : [held[axis]])
  const given = (axis: Axis): number[] => (steps[axis]?.length ? steps[axis] : single(axis))
  const usual = usualSteps(patch)
  const hasMain = steps.rpm?.length || steps.speed?.length
  const lists = AXES.map((axis) => {
    const values = given(axis).length > 0 || hasMain ? given(axis) : (usual[axis] ?? [])
    return { axis, values: [...new Set(values)] }
  }).filter(({ values }) => values.length > 0)
  const count = lists.reduce((product, { values }) => product * values.length, 1)
  if (count > MOST_LOOPS || count * lengthS > MOST_BATCH_S) {
    throw new UserError(
      `${count} loops of ${lengthS} s are over the limit of ${MOST_LOOPS} loops and ${MOST_BATCH_S} s in a batch. Split it.`,
    )
  }
  return lists.reduce<Signals[]>(
    (points, { axis, values }) =>
      points.flatMap((point) => values.map((value) => ({ ...point, [axis]: value }))),
    [{}],
  )
}

/** Plain letters and digits, which every game engine's importer takes. */
export function fileStem({ name }: Patch): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  return (plain.match(/[a-z0-9]+/g) ?? ['loop']).join('-').slice(0, 60)
}

export function loopName(patch: Patch, signals: Signals): string {
  const values = AXES.filter((axis) => axis in signals).map(
    (axis) => `${signals[axis]}${NAME_UNITS[axis]}`,
  )
  return `${[fileStem(patch), ...values].join('_')}.wav`
}

import { z } from 'zod'
import { formatCsv } from '../csv.ts'
import { UserError } from '../errors.ts'
import { clamp, rounded } from '../quantity.ts'
import type { Drive } from '../vehicle/drive.ts'
import { TOP_RPM } from './limits.ts'

export const TRACE_RATE_HZ = 100
export const LONGEST_RECORDING_S = 1200

export const traceSchema = z.object({
  /** 100 values a second, from the recording's start to its end or just past it. */
  rpm: z.custom<Float32Array>(
    (value) =>
      value instanceof Float32Array &&
      value.length >= 2 &&
      value.length <= LONGEST_RECORDING_S * TRACE_RATE_HZ + 2 &&
      value.every((rpm) => rpm >= 0 && rpm <= TOP_RPM),
    `must be speeds from 0 to ${TOP_RPM} rpm`,
  ),
  /** Stretches, in seconds, where the sound says little about the speed. */
  unsure: z.array(z.tuple([z.number(), z.number()])).max(20_000),
})

export type RpmTrace = z.infer<typeof traceSchema>

/** The speed that a user knows at one moment. */
export const anchorSchema = z.object({
  timeS: z.number().min(0),
  rpm: z.number().min(1).max(TOP_RPM),
})
export type Anchor = z.infer<typeof anchorSchema>

export function checkLength(seconds: number): void {
  if (seconds > LONGEST_RECORDING_S) {
    throw new UserError(
      `the recording is longer than the ${LONGEST_RECORDING_S / 60} minutes that an engine analysis takes. Cut out the run that you need.`,
    )
  }
}

export function traceOf(seconds: number, rpmAtS: (timeS: number) => number): RpmTrace {
  checkLength(seconds)
  const length = Math.max(2, Math.ceil(seconds * TRACE_RATE_HZ) + 1)
  const rpm = Float32Array.from({ length }, (_, row) =>
    clamp(rpmAtS(row / TRACE_RATE_HZ), 0, TOP_RPM),
  )
  return { rpm, unsure: [] }
}

/** Interpolates between evenly spaced values, and holds the ends. */
export function valueBetween(values: ArrayLike<number>, position: number): number {
  const held = clamp(position, 0, values.length - 1)
  const index = Math.floor(held)
  const next = Math.min(index + 1, values.length - 1)
  return values[index] + (held - index) * (values[next] - values[index])
}

export function rpmAt({ rpm }: RpmTrace, timeS: number): number {
  return valueBetween(rpm, timeS * TRACE_RATE_HZ)
}

export function isUnsureAt({ unsure }: RpmTrace, timeS: number): boolean {
  return unsure.some(([startS, endS]) => timeS >= startS && timeS <= endS)
}

export function rpmRange({ rpm }: RpmTrace): [lowest: number, highest: number] {
  return [rpm.reduce((a, b) => Math.min(a, b)), rpm.reduce((a, b) => Math.max(a, b))]
}

/** Pulls the trace through a point, fading back to what it was over `reachS` either side. */
export function pullTrace(trace: RpmTrace, { timeS, rpm }: Anchor, reachS: number): RpmTrace {
  const change = rpm - rpmAt(trace, timeS)
  const pulled = trace.rpm.map((value, row) => {
    const distance = Math.min(1, Math.abs(row / TRACE_RATE_HZ - timeS) / reachS)
    return clamp(value + (change * (1 + Math.cos(Math.PI * distance))) / 2, 0, TOP_RPM)
  })
  return { ...trace, rpm: pulled }
}

export function driveOfTrace({ rpm }: RpmTrace): Drive {
  return { timeS: Float64Array.from(rpm, (_, row) => row / TRACE_RATE_HZ), columns: { rpm } }
}

/** Its last row is at the recording's end. */
export function formatTraceCsv(trace: RpmTrace, seconds: number): string {
  const times = Array.from(trace.rpm, (_, row) => row / TRACE_RATE_HZ).filter(
    (timeS) => timeS < seconds - 1e-5,
  )
  return formatCsv(
    ['time_s', 'rpm'],
    [...times, seconds].map((timeS) => [rounded(timeS, 6), rounded(rpmAt(trace, timeS), 2)]),
  )
}

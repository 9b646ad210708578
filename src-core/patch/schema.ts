import { z } from 'zod'
import { INPUT_NAMES, SIGNAL_NAMES } from '../vehicle/signals.ts'
import { curveSchema } from './curve.ts'

export const MAX_NODES = 2000
export const MAX_NAME_LENGTH = 200

const identifier = z
  .string()
  .regex(/^[A-Za-z0-9][\w.-]{0,79}$/, 'must be letters, digits, ".", "-" or "_"')

/** A parameter that follows a vehicle signal through a curve. */
const followSchema = curveSchema.extend({ signal: z.enum(SIGNAL_NAMES) })

const nodeSchema = z.object({
  id: identifier,
  type: z.string().max(80),
  label: z.string().max(MAX_NAME_LENGTH).optional(),
  x: z.number().default(0),
  y: z.number().default(0),
  params: z.record(identifier, z.number()).default({}),
  options: z.record(identifier, z.string()).default({}),
  follows: z.record(identifier, followSchema).default({}),
  /** The key of its recording in the patch's `audio`. */
  audio: identifier.optional(),
  /** Tables, as the node's declaration describes them. */
  data: z.unknown().optional(),
})

const endSchema = z.object({ node: identifier, port: identifier })

/** `to.port` names an audio input or a parameter. */
const wireSchema = z.object({ from: endSchema, to: endSchema })

/** Mono, 16-bit, at the engine's rate. */
const audioSchema = z.object({
  name: z.string().max(1000),
  samples: z.custom<Int16Array>((value) => value instanceof Int16Array, 'must be 16-bit samples'),
})

export const patchSchema = z.object({
  name: z.string().trim().min(1).max(MAX_NAME_LENGTH),
  notes: z.string().max(20_000).default(''),
  tags: z.array(z.string().min(1).max(80)).max(100).default([]),
  seed: z.int().min(0).max(0xffffffff).default(1),
  /** What each signal is when nothing supplies it. */
  defaults: z.partialRecord(z.enum(INPUT_NAMES), z.number()).default({}),
  nodes: z.array(nodeSchema).max(MAX_NODES),
  wires: z.array(wireSchema).max(10 * MAX_NODES),
  audio: z.record(identifier, audioSchema).default({}),
})

/** Never changed in place: an edit returns a new patch that shares what it left alone. */
export type Patch = z.infer<typeof patchSchema>
export type PatchNode = z.infer<typeof nodeSchema>
export type Follow = z.infer<typeof followSchema>
export type Wire = z.infer<typeof wireSchema>
export type WireEnd = z.infer<typeof endSchema>
export type PatchAudio = z.infer<typeof audioSchema>

export function emptyPatch(name: string): Patch {
  return patchSchema.parse({ name, nodes: [], wires: [] })
}

export function endKey({ node, port }: WireEnd): string {
  return `${node}:${port}`
}

export function wireKey({ from, to }: Wire): string {
  return `${endKey(from)}>${endKey(to)}`
}

export function describeIssue({ issues: [issue] }: z.ZodError): string {
  return issue.path.length > 0 ? `${issue.path.join('.')}: ${issue.message}` : issue.message
}

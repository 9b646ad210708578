import { z } from 'zod'
import { boardSettingsSchema } from '../board/settings.ts'
import { INPUT_NAMES, SIGNAL_NAMES } from '../vehicle/signals.ts'
import { curveSchema } from './curve.ts'

export const MAX_NODES = 2000
export const MAX_NAME_LENGTH = 200
export const MAX_COMMENTS = 500
export const MAX_COMMENT_LENGTH = 5000
export const MAX_MACROS = 16
export const MAX_VOICES = 64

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
  /** A bypassed source is silent; any other node passes its input on. */
  bypassed: z.boolean().optional(),
  /** The id of the group that it is folded into. */
  group: identifier.optional(),
  /** Parameters that are set together in every node of its type that lists them. */
  linked: z.array(identifier).max(100).optional(),
})

/** A note on the graph, drawn behind the nodes. */
const commentSchema = z.object({
  id: identifier,
  text: z.string().max(MAX_COMMENT_LENGTH),
  x: z.number().default(0),
  y: z.number().default(0),
  width: z.number().min(40).max(100_000).default(260),
  height: z.number().min(24).max(100_000).default(80),
  /** The id of the group that it shows in. */
  group: identifier.optional(),
})

const knobSchema = z.object({ node: identifier, param: identifier })

/** Shows the nodes that name it as one, with some of their parameters. */
const groupSchema = z.object({
  id: identifier,
  label: z.string().max(MAX_NAME_LENGTH),
  x: z.number().default(0),
  y: z.number().default(0),
  knobs: z.array(knobSchema).max(MAX_NODES).default([]),
  /** A group that holds a Note node is copied, to play this many notes at once. */
  voices: z.int().min(1).max(MAX_VOICES).optional(),
})

/** At 100 % the macro moves the parameter, or the whole curve that it follows, by `amount`. */
const macroTargetSchema = knobSchema.extend({
  amount: z.number().min(-1e9).max(1e9),
  /** Whether the amount is in the parameter's unit, or in doublings. */
  scaling: z.enum(['add', 'octaves']).default('add'),
})

const macroSchema = z.object({
  id: identifier,
  label: z.string().max(MAX_NAME_LENGTH),
  valuePct: z.number().min(-100).max(100).default(0),
  targets: z.array(macroTargetSchema).max(MAX_NODES).default([]),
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
  groups: z.array(groupSchema).max(MAX_NODES).default([]),
  macros: z.array(macroSchema).max(MAX_MACROS).default([]),
  comments: z.array(commentSchema).max(MAX_COMMENTS).default([]),
  board: boardSettingsSchema.optional(),
  audio: z.record(identifier, audioSchema).default({}),
})

/** Never changed in place: an edit returns a new patch that shares what it left alone. */
export type Patch = z.infer<typeof patchSchema>
export type PatchNode = z.infer<typeof nodeSchema>
export type Follow = z.infer<typeof followSchema>
export type Wire = z.infer<typeof wireSchema>
export type WireEnd = z.infer<typeof endSchema>
export type PatchComment = z.infer<typeof commentSchema>
export type Group = z.infer<typeof groupSchema>
export type Knob = z.infer<typeof knobSchema>
export type Macro = z.infer<typeof macroSchema>
export type MacroTarget = z.infer<typeof macroTargetSchema>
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

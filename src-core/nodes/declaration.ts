import type { z } from 'zod'
import type { Follow } from '../patch/schema.ts'

export const NODE_GROUPS = ['Sources', 'Control', 'Processing', 'Output'] as const

/** Audio is a block of samples. Control is one value a block. A trigger is a control that is on while above zero. */
export type PortKind = 'audio' | 'control' | 'trigger'

export interface PortDeclaration {
  label: string
  kind: PortKind
}

/** A number that can be set, follow a signal, or take a wire. It changes while playing without a recompile. */
export interface ParamDeclaration {
  label: string
  unit: string
  min: number
  max: number
  initial: number
  help: string
  /** How a slider spreads the range. `log` needs a minimum above zero. */
  scale?: 'log'
  /** Shows a socket on the node even without a wire. */
  socket?: Exclude<PortKind, 'audio'>
  /** What it follows in a newly placed node. */
  follows?: Follow
}

/** A choice that shapes the node. The first choice is the default. */
export interface OptionDeclaration {
  label: string
  choices: Readonly<Record<string, string>>
  help: string
}

/** Structured data, such as a curve, that reaches the engine as a table of floats. */
export interface DataDeclaration<Data> {
  schema: z.ZodType<Data>
  initial: Data
  pack(data: Data): ArrayLike<number>
}

/**
 * Everything about a node but its sound, which is in the C file of the same name.
 * Stored patches and images rely on names, order and initial values: only ever add, at the end.
 */
export interface NodeDeclaration<Data = unknown> {
  type: string
  label: string
  /** A node without a group is the compiler's own and stays out of the palette. */
  group?: (typeof NODE_GROUPS)[number]
  help: string
  inputs: Readonly<Record<string, PortDeclaration & { kind: 'audio' }>>
  outputs: Readonly<Record<string, PortDeclaration>>
  params: Readonly<Record<string, ParamDeclaration>>
  options: Readonly<Record<string, OptionDeclaration>>
  data?: DataDeclaration<Data>
  /** Present where the node plays a recording. */
  audio?: { fewestSamples: number }
  /** It can take its input a block late, so a feedback loop may pass through it. */
  delays?: boolean
}

type Parts = 'inputs' | 'outputs' | 'params' | 'options'

export function declareNode<Data>(
  declaration: Omit<NodeDeclaration<Data>, Parts> & Partial<Pick<NodeDeclaration, Parts>>,
): NodeDeclaration<Data> {
  return { inputs: {}, outputs: {}, params: {}, options: {}, ...declaration }
}

export const AUDIO_IN = { in: { label: 'In', kind: 'audio' } } as const
export const AUDIO_OUT = { out: { label: 'Out', kind: 'audio' } } as const
export const CONTROL_OUT = { value: { label: 'Value', kind: 'control' } } as const

/** The engine plays nothing at or below this level. */
export const SILENT_DB = -96

export function levelParam(initial: number, help: string, label = 'Level'): ParamDeclaration {
  return { label, unit: 'dB', min: SILENT_DB, max: 24, initial, help }
}

export function amountParam(label: string, initial: number, help: string): ParamDeclaration {
  return { label, unit: '×', min: 0, max: 1, initial, help }
}

/** An input that takes whatever a control wire brings. */
export function controlParam(label: string, help: string): ParamDeclaration {
  return { label, unit: '', min: -1e9, max: 1e9, initial: 0, help, socket: 'control' }
}

/** Looks up a name from a file, which must not find what every object inherits. */
export function declared<Item>(
  items: Readonly<Record<string, Item>>,
  name: string,
): Item | undefined {
  return Object.hasOwn(items, name) ? items[name] : undefined
}

import type { z } from 'zod'
import type { Follow } from '../patch/schema.ts'
import type { Quantity } from '../quantity.ts'
import { SIGNALS, type SignalName } from '../vehicle/signals.ts'
import { UNBOUNDED } from './useful-range.ts'

export const NODE_GROUPS = ['Sources', 'Control', 'Notes', 'Processing', 'Output'] as const

/**
 * Audio is a block of samples. Control is one value a block. A trigger is a control that is on while
 * above zero. A notes wire carries the number that its source's events are marked with.
 */
export type PortKind = 'audio' | 'control' | 'trigger' | 'notes'

/** Controls and triggers stand in for each other. */
export function kindsFit(sent: PortKind, taken: PortKind): boolean {
  return sent === taken || [sent, taken].every((kind) => kind === 'control' || kind === 'trigger')
}

export interface PortDeclaration {
  label: string
  kind: PortKind
}

/** A number that can be set, follow a signal, or take a wire. It changes while playing without a recompile. */
export interface ParamDeclaration extends Quantity {
  label: string
  initial: number
  help: string
  /** The sliders of a node’s unbounded alternatives span one range, so that they can be compared. */
  isAlternative?: true
  /** Shows a socket on the node even without a wire. */
  socket?: Exclude<PortKind, 'audio'>
  /** What it follows in a newly placed node. */
  follows?: Follow
  /** It has no effect unless this option is one of these choices. */
  usedWith?: { option: string; choices: readonly string[] }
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
  /** What other tools call it, for the search. A name may stand for some of its choices. */
  aliases?: Readonly<Record<string, Readonly<Record<string, string>>>>
  inputs: Readonly<Record<string, PortDeclaration & { kind: 'audio' }>>
  outputs: Readonly<Record<string, PortDeclaration>>
  params: Readonly<Record<string, ParamDeclaration>>
  options: Readonly<Record<string, OptionDeclaration>>
  data?: DataDeclaration<Data>
  /** Present where the node plays a recording: all of it if `whole`, or else a steady stretch. */
  audio?: { fewestSamples: number; whole?: boolean }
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
export const STEREO_OUT = {
  left: { label: 'Left', kind: 'audio' },
  right: { label: 'Right', kind: 'audio' },
} as const
export const TRIGGER_OUT = { trigger: { label: 'Trigger', kind: 'trigger' } } as const
export const CONTROL_OUT = { value: { label: 'Value', kind: 'control' } } as const

/** The engine plays nothing at or below this level. */
export const SILENT_DB = -96

export function levelParam(initial: number, help: string, label = 'Level'): ParamDeclaration {
  return { label, unit: 'dB', min: SILENT_DB, max: 24, initial, help }
}

export function amountParam(label: string, initial: number, help: string): ParamDeclaration {
  return { label, unit: '×', min: 0, max: 1, initial, help }
}

export const AMOUNT = amountParam(
  'Amount',
  1,
  'A linear factor on top of the level, for fades and envelopes.',
)

export function frequencyParam(
  label: string,
  initial: number,
  help: string,
  min = 1,
): ParamDeclaration {
  return { label, unit: 'Hz', min, max: 20_000, initial, scale: 'log', help }
}

export function bandwidthParam(
  initial: number,
  help: string,
  label = 'Bandwidth',
): ParamDeclaration {
  return { ...frequencyParam(label, initial, help, 5), max: 10_000 }
}

export function timeParam(
  label: string,
  initial: number,
  help: string,
  { min = 1, max = 20_000 } = {},
): ParamDeclaration {
  return { label, unit: 'ms', min, max, initial, help, ...(min > 0 && { scale: 'log' }) }
}

/** A factor from `1 / most` to `most`. */
export function ratioParam(label: string, most: number, help: string): ParamDeclaration {
  return { label, unit: '×', min: 1 / most, max: most, initial: 1, scale: 'log', help }
}

/** A number in the unit of whatever it is compared with or wired to. */
export function valueParam(label: string, initial: number, help: string): ParamDeclaration {
  return { label, unit: '', min: -UNBOUNDED, max: UNBOUNDED, initial, help }
}

/** An input that takes whatever a control wire brings. */
export function controlParam(label: string, help: string): ParamDeclaration {
  return { ...valueParam(label, 0, help), socket: 'control' }
}

/** On while above zero. Its value as it comes on is the velocity. */
export function triggerParam(label: string, help: string, initial = 0): ParamDeclaration {
  return { label, unit: '', min: 0, max: 1, initial, help, socket: 'trigger' }
}

/** Takes nothing but a notes wire. */
export function notesParam(label: string, help: string): ParamDeclaration {
  return { label, unit: '', min: 0, max: 2 ** 24, initial: 0, help, socket: 'notes' }
}

export function transposeParam(help: string): ParamDeclaration {
  return { label: 'Transpose', unit: 'st', min: -48, max: 48, initial: 0, help }
}

export function swingParams(): Record<'centre' | 'depth', ParamDeclaration> {
  return {
    centre: valueParam(
      'Centre',
      0.5,
      'The middle of the swing, in the unit of what it is wired to.',
    ),
    depth: valueParam('Depth', 0.5, 'How far it goes to either side.'),
  }
}

/** Passes a signal on in its own unit. */
export function following(signal: SignalName): Follow {
  const { min, max } = SIGNALS[signal]
  return {
    signal,
    shape: 'linear',
    points: [
      [min, min],
      [max, max],
    ],
  }
}

/** Looks up a name from a file, which must not find what every object inherits. */
export function declared<Item>(
  items: Readonly<Record<string, Item>>,
  name: string,
): Item | undefined {
  return Object.hasOwn(items, name) ? items[name] : undefined
}

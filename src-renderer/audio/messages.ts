import type { Bus } from '../../src-core/engine/constants.ts'
import type { NoteEvent } from '../../src-core/engine/note-events.ts'
import type { ValueChange } from '../../src-core/patch/live-changes.ts'
import type { ProbePoint } from '../../src-core/patch/probe.ts'
import type { DriveCommand, DriveReport } from '../drive/signal-source.ts'

export interface Trace {
  name: string
  samples?: Float32Array
}

export type EngineCommand =
  | { kind: 'load'; image: Uint8Array; slotCount: number; generation: number; gain: number }
  | { kind: 'change'; changes: ValueChange[]; gain: number }
  /** `name` tells one wire's trace from the next's. */
  | { kind: 'probe'; name: string; point?: ProbePoint }
  | { kind: 'note'; event: NoteEvent }
  | { kind: 'bus'; bus: Bus }
  | { kind: 'drive'; command: DriveCommand }

export type EngineReport =
  /** `values` are the slots of the image that came with `generation`. */
  | { kind: 'state'; generation: number; values?: Float32Array; drive: DriveReport; trace?: Trace }
  | { kind: 'failure'; message: string }

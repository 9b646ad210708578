import type { Bus } from '../../src-core/engine/constants.ts'
import type { ValueChange } from '../../src-core/patch/live-changes.ts'
import type { DriveCommand, DriveReport } from '../drive/signal-source.ts'

export type EngineCommand =
  | { kind: 'load'; image: Uint8Array; slotCount: number; generation: number }
  | { kind: 'change'; changes: ValueChange[] }
  | { kind: 'bus'; bus: Bus }
  | { kind: 'drive'; command: DriveCommand }

export type EngineReport =
  /** `values` are the slots of the image that came with `generation`. */
  | { kind: 'state'; generation: number; values?: Float32Array; drive: DriveReport }
  | { kind: 'failure'; message: string }

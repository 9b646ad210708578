// The events of src-engine/notes.h.
import { BLOCK } from './constants.ts'

/** In the engine's order. */
export const EVENT_KINDS = ['on', 'off', 'bend', 'silence', 'replay'] as const

/** A note that is sent this early starts on its very sample, even if it must steal a voice. */
export const NOTE_LEAD_SAMPLES = 2 * BLOCK

export const UNTIL_RELEASED = 0x7fffffff

export interface NoteEvent {
  kind: (typeof EVENT_KINDS)[number]
  key?: number
  /** A note's velocity from 0 to 1, or a bend in semitones. */
  amount?: number
  /** In samples: from the start of the next block, and how long the key is held. */
  delay?: number
  length?: number
  /** The slot of the sequence to replay. Without one, every sequence acts as after a reset. */
  source?: number
}

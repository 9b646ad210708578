import type { Selection } from '../api/recordings.ts'
import { bandPassed } from './band-pass.ts'
import { excerpt } from './excerpt.ts'
import type { Signal } from './signal.ts'

/** What a selection holds of a signal: its stretch of time and, for a box, only its band. */
export function selected(signal: Signal, selection: Selection, fadeS = 0): Signal {
  const { startS, endS, lowHz, highHz } = selection
  const isBox = lowHz !== undefined && highHz !== undefined
  return excerpt(isBox ? bandPassed(signal, lowHz, highHz) : signal, startS, endS, fadeS)
}

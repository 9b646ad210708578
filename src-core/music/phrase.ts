import { z } from 'zod'
import { clamp } from '../quantity.ts'

export const MAX_PHRASE_NOTES = 256
export const PHRASE_BEATS = { min: 0.25, max: 64, unit: 'beats' }
export const SHORTEST_BEATS = 0.001

export const keySchema = z.int().min(0).max(127)

const phraseNoteSchema = z.object({
  startBeats: z.number().min(0).max(PHRASE_BEATS.max),
  beats: z.number().min(SHORTEST_BEATS).max(PHRASE_BEATS.max),
  key: keySchema,
  velocity: z.int().min(1).max(127),
})

export const phraseSchema = z.object({
  /** When it repeats, or stops ducking. */
  lengthBeats: z.number().min(PHRASE_BEATS.min).max(PHRASE_BEATS.max),
  notes: z.array(phraseNoteSchema).max(MAX_PHRASE_NOTES),
})

export type PhraseNote = z.infer<typeof phraseNoteSchema>
export type Phrase = z.infer<typeof phraseSchema>

/** Sets the note at an index, or adds it at the end, within the limits. The phrase grows to hold its start. */
export function putNote(phrase: Phrase, index: number, wanted: PhraseNote): Phrase {
  if (index >= MAX_PHRASE_NOTES) return phrase
  const note = {
    startBeats: clamp(wanted.startBeats, 0, PHRASE_BEATS.max - PHRASE_BEATS.min),
    beats: clamp(wanted.beats, SHORTEST_BEATS, PHRASE_BEATS.max),
    key: clamp(Math.round(wanted.key), 0, 127),
    velocity: clamp(Math.round(wanted.velocity), 1, 127),
  }
  const isOutside = note.startBeats >= phrase.lengthBeats
  return {
    lengthBeats: isOutside ? Math.floor(note.startBeats) + 1 : phrase.lengthBeats,
    notes: phrase.notes.toSpliced(index, 1, note),
  }
}

export function removeNote(phrase: Phrase, index: number): Phrase {
  return { ...phrase, notes: phrase.notes.toSpliced(index, 1) }
}

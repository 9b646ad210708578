import { TEMPO } from '../nodes/sequence.ts'
import { clamp, rounded } from '../quantity.ts'
import { MAX_PHRASE_NOTES, PHRASE_BEATS, SHORTEST_BEATS, type Phrase } from './phrase.ts'
import { DRUMS } from './programs.ts'
import type { Score } from './score.ts'

export interface ImportedPhrase {
  phrase: Phrase
  tempoBpm: number
  /** Says what was left out, if anything was. */
  warning?: string
}

/**
 * The start of a score, from its first note. Tempo changes and the pedal are worked into the notes.
 * One instrument plays a phrase, so drums are taken only where there is nothing else.
 */
export function phraseFromScore(score: Score): ImportedPhrase {
  const tempoBpm = clamp(rounded(score.tempoBpm, 2), TEMPO.min, TEMPO.max)
  const pitched = score.parts.filter(({ program }) => program !== DRUMS)
  const all = (pitched.length > 0 ? pitched : score.parts)
    .flatMap(({ notes }) => notes)
    .sort((a, b) => a.startS - b.startS)
  const beatAt = (timeS: number): number => ((timeS - all[0].startS) * tempoBpm) / 60
  const notes = all
    .slice(0, MAX_PHRASE_NOTES)
    .map(({ startS, endS, key, velocity }) => ({
      startBeats: rounded(beatAt(startS), 4),
      beats: clamp(rounded(beatAt(endS) - beatAt(startS), 4), SHORTEST_BEATS, PHRASE_BEATS.max),
      key,
      velocity,
    }))
    .filter(({ startBeats }) => startBeats < PHRASE_BEATS.max)
  const end = Math.max(...notes.map(({ startBeats, beats }) => startBeats + beats))
  const lengthBeats = Math.min(PHRASE_BEATS.max, Math.ceil(end))
  const warning =
    notes.length < score.noteCount
      ? `The phrase has ${notes.length} of the file’s ${score.noteCount} notes: it holds up to ${MAX_PHRASE_NOTES} notes and ${PHRASE_BEATS.max} beats, for one instrument.`
      : undefined
  return { phrase: { lengthBeats, notes }, tempoBpm, warning }
}

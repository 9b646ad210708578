import { computed, shallowRef, type ComputedRef, type Ref } from 'vue'
import { putNote, removeNote, type Phrase, type PhraseNote } from '../../src-core/music/phrase.ts'
import { followPointer } from '../ui/gesture.ts'

export const ROW_PIXELS = 10

/** The part of a note, at its end, that stretches it. */
const HANDLE_PIXELS = 7
const USUAL_VELOCITY = 100

interface Roll {
  phrase(): Phrase
  stepBeats(): number
  beatPixels: Readonly<Ref<number>>
  chosen: Ref<number | undefined>
  change(phrase: Phrase): void
}

interface RollEditing {
  /** With the drag under way. The patch changes only at its end, since each change restarts the phrase. */
  shown: ComputedRef<Phrase>
  add(start: PointerEvent): void
  addAtEnd(): void
  drag(start: PointerEvent, index: number): void
  nudge(event: KeyboardEvent, index: number): void
  remove(index: number): void
}

export function useRollEditing(roll: Roll): RollEditing {
  const { phrase, stepBeats, beatPixels, chosen, change } = roll
  const draft = shallowRef<Phrase>()
  const snapped = (beats: number): number => Math.round(beats / stepBeats()) * stepBeats()
  const newBeats = (): number => phrase().notes.at(-1)?.beats ?? 0.5

  function follow(start: PointerEvent, index: number, note: PhraseNote, stretches: boolean): void {
    chosen.value = index
    const move = ({ clientX, clientY }: PointerEvent): void => {
      const by = snapped((clientX - start.clientX) / beatPixels.value)
      const key = note.key - (clientY - start.clientY) / ROW_PIXELS
      const moved = stretches
        ? { beats: Math.max(Math.min(stepBeats(), note.beats), note.beats + by) }
        : { startBeats: note.startBeats + by, key }
      draft.value = putNote(phrase(), index, { ...note, ...moved })
    }
    const finish = (): void => {
      if (draft.value && JSON.stringify(draft.value) !== JSON.stringify(phrase()))
        change(draft.value)
      draft.value = undefined
    }
    followPointer(start, move, finish)
  }

  function add(start: PointerEvent): void {
    const note = {
      startBeats: Math.floor(start.offsetX / beatPixels.value / stepBeats()) * stepBeats(),
      beats: newBeats(),
      key: 127 - Math.floor(start.offsetY / ROW_PIXELS),
      velocity: USUAL_VELOCITY,
    }
    draft.value = putNote(phrase(), phrase().notes.length, note)
    follow(start, phrase().notes.length, note, true)
  }

  function addAtEnd(): void {
    const { notes } = phrase()
    const startBeats = Math.max(0, ...notes.map((note) => note.startBeats + note.beats))
    const note = { startBeats, beats: newBeats(), key: notes.at(-1)?.key ?? 72 }
    change(putNote(phrase(), notes.length, { ...note, velocity: USUAL_VELOCITY }))
    chosen.value = notes.length
  }

  function drag(start: PointerEvent, index: number): void {
    const { right, width } = (start.currentTarget as Element).getBoundingClientRect()
    const stretches = right - start.clientX < Math.min(HANDLE_PIXELS, width / 3)
    follow(start, index, phrase().notes[index], stretches)
  }

  function remove(index: number): void {
    chosen.value = undefined
    change(removeNote(phrase(), index))
  }

  function nudge(event: KeyboardEvent, index: number): void {
    const note = phrase().notes[index]
    const across = { ArrowLeft: -stepBeats(), ArrowRight: stepBeats() }[event.key]
    const up = { ArrowDown: -1, ArrowUp: 1 }[event.key]
    const moves: Partial<PhraseNote> = event.shiftKey
      ? { beats: note.beats + (across ?? 0), key: note.key + 12 * (up ?? 0) }
      : { startBeats: note.startBeats + (across ?? 0), key: note.key + (up ?? 0) }
    if (across ?? up) change(putNote(phrase(), index, { ...note, ...moves }))
    else if (event.key === 'Delete' || event.key === 'Backspace') remove(index)
    else return
    event.preventDefault()
  }

  return { shown: computed(() => draft.value ?? phrase()), add, addAtEnd, drag, nudge, remove }
}

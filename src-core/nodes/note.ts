import { z } from 'zod'
import { keySchema } from '../music/phrase.ts'
import { declareNode, notesParam, transposeParam } from './declaration.ts'

/** With no keys it answers them all. */
export const noteDataSchema = z.object({ keys: z.array(keySchema).max(128) })

export default declareNode({
  type: 'note',
  label: 'Note',
  group: 'Notes',
  help: 'The note that a keyboard, a sequence or a MIDI file is playing. Fold it into a group with the nodes that it drives, and the group plays chords.',
  outputs: {
    gate: { label: 'Gate', kind: 'trigger' },
    frequency: { label: 'Frequency', kind: 'control' },
    key: { label: 'Key', kind: 'control' },
    velocity: { label: 'Velocity', kind: 'control' },
  },
  params: {
    notes: notesParam('Notes', 'A sequence to play, beside the keyboard.'),
    transposeSemitones: transposeParam('Shifts the key and the frequency. Fractions tune it.'),
  },
  data: { schema: noteDataSchema, initial: { keys: [] }, pack: () => [] },
})

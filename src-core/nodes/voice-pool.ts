import { declareNode, notesParam } from './declaration.ts'

export default declareNode({
  type: 'voice-pool',
  label: 'Voice pool',
  help: 'Placed by the compiler before a Note node. It gives each note to a voice.',
  params: { notes: notesParam('Notes', 'The sequence that it listens to, beside the keyboard.') },
})

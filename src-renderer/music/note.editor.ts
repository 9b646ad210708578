import type { DataEditor } from '../design/inspector/data-editors.ts'
import NoteKeys from './NoteKeys.vue'

export default { types: ['note'], view: NoteKeys } satisfies DataEditor

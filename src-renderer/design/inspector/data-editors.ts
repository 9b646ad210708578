import type { Component } from 'vue'
import type { PatchNode } from '../../../src-core/patch/schema.ts'

/**
 * The default export of a file NAME.editor.ts: the inspector's view of some node types' data.
 * The view takes the prop `node`, and changes it through the patch store.
 */
export interface DataEditor {
  types: readonly PatchNode['type'][]
  view: Component
}

const EDITORS = import.meta.glob<DataEditor>('../../**/*.editor.ts', {
  import: 'default',
  eager: true,
})

export function dataEditorsOf(type: string): Component[] {
  return Object.values(EDITORS)
    .filter(({ types }) => types.includes(type))
    .map(({ view }) => view)
}

import type { Component } from 'vue'
import { isReady } from './navigation.ts'

/** The default export of a file NAME.slot.ts: a part of one workspace that shows inside another. */
export interface SlotEntry {
  /** The `name` of the WindowSlot that shows it. */
  slot: string
  order: number
  view: Component
  /** It starts work of its own, which must not hold up the first sound. */
  waitsUntilReady?: boolean
}

const ENTRIES = import.meta.glob<SlotEntry>('../**/*.slot.ts', { import: 'default', eager: true })

export function entriesOfSlot(name: string): SlotEntry[] {
  return Object.values(ENTRIES)
    .filter((entry) => entry.slot === name && (isReady.value || !entry.waitsUntilReady))
    .sort((a, b) => a.order - b.order)
}

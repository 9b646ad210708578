import type { Component } from 'vue'

/** The default export of a file NAME.slot.ts: a part of one workspace that shows inside another. */
export interface SlotEntry {
  /** The `name` of the WindowSlot that shows it. */
  slot: string
  order: number
  view: Component
}

const ENTRIES = import.meta.glob<SlotEntry>('../**/*.slot.ts', { import: 'default', eager: true })

export function entriesOfSlot(name: string): SlotEntry[] {
  return Object.values(ENTRIES)
    .filter((entry) => entry.slot === name)
    .sort((a, b) => a.order - b.order)
}

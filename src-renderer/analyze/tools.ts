import type { Component } from 'vue'

/** The spectrogram's size in CSS pixels, from its top left, and what each pixel stands for. */
export interface ViewMapping {
  width: number
  height: number
  xOf(timeS: number): number
  secondsAt(x: number): number
  yOf(hz: number): number
  hzAt(y: number): number
}

/** The default export of a file NAME.tool.ts: a tab beside the spectrogram. NAME is its id. */
export interface AnalyzeTool {
  label: string
  order: number
  /** Mounted while its tab is open and there is a sound, so lasting state belongs in a store. */
  panel: Component
  /**
   * Covers the spectrogram while the tab is open, and gets a ViewMapping as its prop `view`.
   * The pointer passes through it, except where it sets `pointer-events: auto`.
   */
  overlay?: Component
}

export const TOOLS = Object.entries(
  import.meta.glob<AnalyzeTool>('../**/*.tool.ts', { import: 'default', eager: true }),
)
  .map(([path, tool]) => ({ ...tool, id: path.replace(/^.*\/|\.tool\.ts$/g, '') }))
  .sort((a, b) => a.order - b.order)

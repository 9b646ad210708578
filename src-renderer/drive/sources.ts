import type { Component } from 'vue'
import type { Signals } from '../../src-core/vehicle/signals.ts'

/** The default export of a file NAME.source.ts: a choice in the drive bar. NAME is its id. */
export interface DriveSource {
  label: string
  order: number
  /** Small controls, shown in the bar while it is chosen. */
  view?: Component
  /** Where its records have speed and no RPM, the vehicle's gearbox supplies one. */
  derivesRpm?: boolean
  /** Each record that it feeds replaces the last. Returns the function that stops it. */
  start(feed: (signals: Signals) => void): () => void
}

export const SOURCES = Object.entries(
  import.meta.glob<DriveSource>('../**/*.source.ts', { import: 'default', eager: true }),
)
  .map(([path, source]) => ({ ...source, id: /([^/]+)\.source\.ts$/.exec(path)?.[1] ?? path }))
  .sort((a, b) => a.order - b.order)

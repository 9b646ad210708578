import { AudioWaveform, Boxes, Car, Folder, Route, Users, Workflow } from '@lucide/vue'
import type { Component } from 'vue'
import type { Item, ItemKind } from '../../src-core/api/catalogue.ts'

export const KINDS: Record<ItemKind, { label: string; icon: Component; howToAdd: string }> = {
  preset: { label: 'Presets', icon: Workflow, howToAdd: 'Choose Save in Design.' },
  recording: {
    label: 'Recordings',
    icon: AudioWaveform,
    howToAdd: 'Drop an audio file on the window.',
  },
  drive: { label: 'Drives', icon: Route, howToAdd: 'Drop a log on the window, or record a drive.' },
  vehicle: { label: 'Vehicles', icon: Car, howToAdd: 'Copy a vehicle in Drive.' },
  group: {
    label: 'Groups',
    icon: Boxes,
    howToAdd: 'Group some nodes in Design, and save the group for reuse.',
  },
  test: { label: 'Listening tests', icon: Users, howToAdd: 'Build one in Jury.' },
  project: { label: 'Projects', icon: Folder, howToAdd: 'Add one with the plus sign.' },
}

export function isPlayable({ kind }: Item): boolean {
  return kind === 'preset' || kind === 'recording'
}

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

export function formatDate(iso: string): string {
  return DATE.format(new Date(iso))
}

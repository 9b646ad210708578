import { AudioWaveform, Boxes, Car, Folder, Route, Users, Workflow } from '@lucide/vue'
import type { Component } from 'vue'
import type { Item, ItemKind } from '../../src-core/api/catalogue.ts'

interface Kind {
  /** Of one item, and of its shelf. */
  noun: string
  label: string
  icon: Component
  howToAdd: string
}

export const KINDS: Record<ItemKind, Kind> = {
  preset: { noun: 'Preset', label: 'Presets', icon: Workflow, howToAdd: 'Choose Save in Design.' },
  recording: {
    noun: 'Recording',
    label: 'Recordings',
    icon: AudioWaveform,
    howToAdd: 'Drop an audio file on the window.',
  },
  drive: {
    noun: 'Drive',
    label: 'Drives',
    icon: Route,
    howToAdd: 'Drop a log on the window, or record a drive.',
  },
  vehicle: { noun: 'Vehicle', label: 'Vehicles', icon: Car, howToAdd: 'Copy a vehicle in Drive.' },
  group: {
    noun: 'Group',
    label: 'Groups',
    icon: Boxes,
    howToAdd: 'Group some nodes in Design, and save the group for reuse.',
  },
  test: {
    noun: 'Listening test',
    label: 'Listening tests',
    icon: Users,
    howToAdd: 'Build one in Jury.',
  },
  project: {
    noun: 'Project',
    label: 'Projects',
    icon: Folder,
    howToAdd: 'Add one with the plus sign.',
  },
}

export function isPlayable({ kind }: Item): boolean {
  return kind === 'preset' || kind === 'recording'
}

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

export function formatDate(iso: string): string {
  return DATE.format(new Date(iso))
}

import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import type { Preset } from '../../src-core/api/library.ts'
import { readPatchFile } from '../patches/patch-file.ts'
import { packagePath } from '../paths.ts'

export const START_UP_PRESET = 'first-drive'

export function factoryPresetIds(): string[] {
  return readdirSync(packagePath('resources', 'presets'))
    .map((file) => basename(file, '.revpatch'))
    .sort()
}

export function readFactoryPreset(id: string): Preset {
  const patch = readPatchFile(packagePath('resources', 'presets', `${id}.revpatch`))
  return {
    patch,
    summary: { id, name: patch.name, tags: patch.tags, notes: patch.notes, factory: true },
  }
}

export function listFactoryPresets(): Preset['summary'][] {
  return factoryPresetIds().map((id) => readFactoryPreset(id).summary)
}

import { readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { z } from 'zod'
import type { Preset } from '../../src-core/api/library.ts'
import { recipeSchema, synthesise } from '../../src-core/dsp/source-recipe.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { readPatchFile } from '../patches/patch-file.ts'
import { packagePath } from '../paths.ts'

export const START_UP_PRESET = 'first-drive'

export function factoryPresetIds(): string[] {
  return readdirSync(packagePath('resources', 'presets'))
    .map((file) => basename(file, '.revpatch'))
    .sort()
}

/** A factory preset's file holds no audio: its nodes name recipes. */
export function readWithoutAudio(id: string): Preset {
  const patch = readPatchFile(packagePath('resources', 'presets', `${id}.revpatch`))
  return {
    patch,
    summary: { id, name: patch.name, tags: patch.tags, notes: patch.notes, factory: true },
  }
}

function synthesisedAudio({ nodes }: Patch): Patch['audio'] {
  const keys = [...new Set(nodes.flatMap(({ audio }) => audio ?? []))]
  if (keys.length === 0) return {}
  const text = readFileSync(packagePath('resources', 'preset-recipes.json'), 'utf8')
  const recipes = z.record(z.string(), recipeSchema).parse(JSON.parse(text))
  return Object.fromEntries(
    keys.map((key) => [key, { name: recipes[key].name, samples: synthesise(recipes[key]) }]),
  )
}

/** The patch carries its audio, like any other. */
export function readFactoryPreset(id: string): Preset {
  const { patch, summary } = readWithoutAudio(id)
  return { patch: { ...patch, audio: synthesisedAudio(patch) }, summary }
}

let summaries: readonly Preset['summary'][] | undefined

export function listFactoryPresets(): readonly Preset['summary'][] {
  return (summaries ??= factoryPresetIds().map((id) => readWithoutAudio(id).summary))
}

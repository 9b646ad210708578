import { readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { z } from 'zod'
import type { Preset } from '../../src-core/api/library.ts'
import { recipeSchema, synthesise } from '../../src-core/dsp/source-recipe.ts'
import { UserError } from '../../src-core/errors.ts'
import { declared } from '../../src-core/nodes/declaration.ts'
import type { Patch, PatchAudio } from '../../src-core/patch/schema.ts'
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

let recipes: Record<string, z.infer<typeof recipeSchema>> | undefined

function readRecipes(): NonNullable<typeof recipes> {
  const path = packagePath('resources', 'preset-recipes.json')
  return (recipes ??= z
    .record(z.string(), recipeSchema)
    .parse(JSON.parse(readFileSync(path, 'utf8'))))
}

/** The key of each name. Where two recipes differ only in length, the later stands for both. */
export function listFactorySources(): Record<string, string> {
  return Object.fromEntries(Object.entries(readRecipes()).map(([key, { name }]) => [name, key]))
}

export function readFactorySource(key: string): PatchAudio {
  const recipe = declared(readRecipes(), key)
  if (!recipe) throw new UserError(`There is no factory source "${key}". Choose another.`)
  return { name: recipe.name, samples: synthesise(recipe) }
}

function synthesisedAudio({ nodes }: Patch): Patch['audio'] {
  const keys = [...new Set(nodes.flatMap(({ audio }) => audio ?? []))]
  return Object.fromEntries(keys.map((key) => [key, readFactorySource(key)]))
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

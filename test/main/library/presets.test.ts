import Sqlite from 'better-sqlite3'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { formatPatch } from '../../../src-core/patch/file.ts'
import {
  findPreset,
  listPresets,
  readPreset,
  savePreset,
} from '../../../src-main/library/presets.ts'
import { Workstation } from '../../../src-main/workstation.ts'
import { scratchFolder } from '../../support/files.ts'
import { buildPatch } from '../../support/patches.ts'
import { pcm16, sine } from '../../support/sound.ts'

const PATCH = buildPatch({ voice: { type: 'granular', samples: pcm16(sine(200, 0.2)) } }, [
  'voice > out',
])

function openLibrary(home = scratchFolder()) {
  const workstation = new Workstation(home)
  onTestFinished(() => workstation.close())
  return workstation.library
}

it('gives a preset back whole to a later process, whatever its name', async () => {
  const home = scratchFolder()
  const patch = { ...PATCH, name: `V8'); DROP TABLE presets; -- <b>東京</b>`, tags: ['a "tag"'] }
  await savePreset(openLibrary(home), patch, 'new')
  const library = openLibrary(home)
  expect(listPresets(library)).toMatchObject([{ name: patch.name, tags: patch.tags, version: 1 }])
  expect(formatPatch((await readPreset(library, findPreset(library, patch.name))).patch)).toBe(
    formatPatch(patch),
  )
})

it('keeps every version, and their audio once', async () => {
  const library = openLibrary()
  const first = await savePreset(library, PATCH, 'new')
  const second = await savePreset(library, { ...PATCH, notes: 'Brighter' }, 'by-name')
  expect(second).toMatchObject({ id: first.id, version: 2 })
  expect((await readPreset(library, first)).patch.notes).toBe('')
  expect(readdirSync(library.blobs.folder)).toHaveLength(1)
})

it('refuses a new preset under a name that is taken', async () => {
  const library = openLibrary()
  await savePreset(library, { ...PATCH, name: 'Cafe\u0301' }, 'new')
  await expect(savePreset(library, { ...PATCH, name: 'Café' }, 'new')).rejects.toThrow(
    /already has a preset "Café"/,
  )
  await expect(savePreset(library, { ...PATCH, name: 'first-drive' }, 'new')).rejects.toThrow(
    /factory preset/,
  )
  expect(listPresets(library)).toHaveLength(1)
})

it('says so when a preset’s audio has been damaged', async () => {
  const library = openLibrary()
  const saved = await savePreset(library, PATCH, 'new')
  writeFileSync(library.blobs.path(readdirSync(library.blobs.folder)[0]), 'junk')
  await expect(readPreset(library, saved)).rejects.toThrow(/damaged/)
})

it('runs in WAL mode with foreign keys', () => {
  const { database } = openLibrary()
  expect(
    ['journal_mode', 'foreign_keys'].map((name) => database.pragma(name, { simple: true })),
  ).toEqual(['wal', 1])
})

it('refuses a library from a newer release, and leaves it untouched', () => {
  const home = scratchFolder()
  const path = join(home, 'library.sqlite')
  new Sqlite(path).exec('CREATE TABLE future (x); PRAGMA user_version = 999').close()
  const before = readFileSync(path)
  expect(() => openLibrary(home)).toThrow(/library\.sqlite: .*newer Revsmith/)
  expect(readFileSync(path).equals(before)).toBe(true)
})

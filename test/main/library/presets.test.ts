import { readdirSync, writeFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { formatPatch } from '../../../src-core/patch/file.ts'
import {
  findPreset,
  listPresets,
  readPreset,
  savePreset,
} from '../../../src-main/library/presets.ts'
import { openLibrary, voicePatch } from '../../support/library.ts'

const PATCH = voicePatch('Café')

it('gives a preset back whole to a later process, whatever its name', async () => {
  const first = openLibrary()
  const patch = { ...PATCH, name: `V8'); DROP TABLE presets; -- <b>東京</b>`, tags: ['a "tag"'] }
  await savePreset(first.library, patch, 'new')
  const { library } = openLibrary(first.home)
  expect(listPresets(library)).toMatchObject([{ name: patch.name, tags: patch.tags, version: 1 }])
  expect(formatPatch((await readPreset(library, findPreset(library, patch.name))).patch)).toBe(
    formatPatch(patch),
  )
})

it('keeps every version, and their audio once', async () => {
  const { library, presets } = openLibrary()
  const { id } = await savePreset(library, { ...PATCH, seed: 7 }, 'new')
  expect(await savePreset(library, { ...PATCH, seed: 8 }, 'by-name')).toMatchObject({
    id,
    version: 2,
  })
  expect(await presets.restoreVersion({ id, version: 1 })).toMatchObject({ version: 3 })
  const seeds = await Promise.all(
    presets
      .history({ id })
      .map(async ({ version }) => (await presets.open({ id, version })).patch.seed),
  )
  expect(seeds).toEqual([7, 8, 7])
  expect(readdirSync(library.blobs.folder)).toHaveLength(1)
})

it('does not let one window’s save hide another’s', async () => {
  const one = openLibrary()
  const two = openLibrary(one.home)
  const onto = await one.presets.save({ patch: PATCH })
  await two.presets.save({ patch: { ...PATCH, seed: 2 }, onto })
  expect(await one.presets.save({ patch: { ...PATCH, seed: 3 }, onto })).toMatchObject({
    conflict: 'newer',
    other: { version: 2 },
    freeName: 'Café (2)',
  })
  expect((await one.presets.open(onto)).patch.seed).toBe(PATCH.seed)
  expect((await one.presets.open({ id: onto.id })).patch.seed).toBe(2)
})

it('does not give a new preset a name that is taken', async () => {
  const { library } = openLibrary()
  await savePreset(library, { ...PATCH, name: 'Cafe\u0301' }, 'new')
  expect(await savePreset(library, PATCH, 'new')).toMatchObject({ conflict: 'name' })
  await expect(savePreset(library, { ...PATCH, name: 'first-drive' }, 'new')).rejects.toThrow(
    /factory preset/,
  )
  expect(listPresets(library)).toHaveLength(1)
})

it('keeps the approval on its version while later ones are saved', async () => {
  const { presets, browse } = openLibrary()
  const onto = await presets.save({ patch: PATCH })
  presets.approve(onto)
  await presets.save({ patch: PATCH, onto })
  expect(browse()).toMatchObject([{ version: 2, approvedVersion: 1 }])
  expect(() => presets.approve({ id: onto.id, version: 3 })).toThrow(/no version 3/)
})

it('starts up on the chosen preset, or on the factory’s once that has gone', async () => {
  const { presets, catalogue, browse } = openLibrary()
  presets.setStartUp(await presets.save({ patch: PATCH }))
  expect((await presets.openStartUp({})).patch.name).toBe('Café')
  catalogue.setBinned({ number: browse()[0].number, binned: true })
  catalogue.emptyBin({})
  expect((await presets.openStartUp({})).summary.id).toBe('first-drive')
})

it('says so when a preset’s audio has been damaged, and heals when the audio is saved again', async () => {
  const { library } = openLibrary()
  const saved = await savePreset(library, PATCH, 'new')
  writeFileSync(library.blobs.path(readdirSync(library.blobs.folder)[0]), 'junk')
  await expect(readPreset(library, saved)).rejects.toThrow(/damaged/)
  await savePreset(library, PATCH, 'by-name')
  expect(formatPatch((await readPreset(library, saved)).patch)).toBe(formatPatch(PATCH))
})

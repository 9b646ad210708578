import { readdirSync, utimesSync } from 'node:fs'
import { expect, it } from 'vitest'
import { THUMBNAIL } from '../../../src-core/api/catalogue.ts'
import { STANDARD_DRIVE } from '../../../src-core/library/preview.ts'
import { addRecording } from '../../../src-main/library/recordings.ts'
import drivesService from '../../../src-main/services/drives.ts'
import editorService from '../../../src-main/services/editor.ts'
import { scratchFile } from '../../support/files.ts'
import { openLibrary, voicePatch } from '../../support/library.ts'

const names = (items) => items.map(({ name }) => name)

function age({ blobs }) {
  for (const name of readdirSync(blobs.folder)) utimesSync(blobs.path(name), 0, 0)
}

it.each([
  ['CITROEN', ['Citroën Fahrgeräusch']],
  ['gerausch citro', ['Citroën Fahrgeräusch']],
  ['strasse', ['Citroën Fahrgeräusch']],
  ['МОТОР', ['Тёплый мотор']],
  ['теплыи', ['Тёплый мотор']],
  ['京', ['東京の夜 100%']],
  ['%', ['東京の夜 100%']],
  [`" OR '1'='1`, []],
  ['_', []],
])('finds %s in names, notes and tags, whatever the case and accents', async (query, found) => {
  const { presets, browse } = openLibrary()
  await presets.save({ patch: { ...voicePatch('Citroën Fahrgeräusch'), tags: ['Straße'] } })
  await presets.save({ patch: voicePatch('Тёплый мотор') })
  await presets.save({ patch: voicePatch('東京の夜 100%') })
  expect(names(browse({ query }))).toEqual(found)
})

it('files items under projects and favourites, and finds them by what was just typed', async () => {
  const { presets, catalogue, browse, importTone } = openLibrary()
  const { id } = await presets.save({ patch: voicePatch('Idle') })
  await importTone('take.wav', 300)
  const project = catalogue.addProject({ name: 'Coupé' })
  const [preset, recording] = browse({ query: 'e' })
  catalogue.change({
    number: preset.number,
    changes: { project, name: 'Warm idle', notes: 'For the boss' },
  })
  catalogue.change({ number: recording.number, changes: { favourite: true, tags: ['bench'] } })

  expect(names(browse({ project }))).toEqual(['Warm idle'])
  expect(names(browse({ only: 'favourites', query: 'BENCH' }))).toEqual(['take.wav'])
  expect(names(browse({ query: 'boss' }))).toEqual(['Warm idle'])
  expect((await presets.open({ id })).patch).toMatchObject({
    name: 'Warm idle',
    notes: 'For the boss',
  })
})

it.each(['RPM tone', 'Indicator', 'Motorcycle: jet'])(
  'lists %s first when it is searched for',
  (query) => {
    const { items } = openLibrary().catalogue.browse({ query, offset: 0, limit: 100 })
    expect([items.length > 1, items[0].name]).toEqual([true, query])
  },
)

it('keeps factory items read-only, though they can be favourites', () => {
  const { catalogue } = openLibrary()
  const search = { query: 'first-drive', offset: 0, limit: 9 }
  const [{ number }] = catalogue.browse(search).items
  expect(() => catalogue.change({ number, changes: { name: 'Mine' } })).toThrow(/read-only/)
  catalogue.setBinned({ number, binned: true })
  catalogue.change({ number, changes: { favourite: true } })
  expect(catalogue.browse({ ...search, only: 'favourites' }).total).toBe(1)
})

it('deletes into a bin, from which an item comes back whole, even after its name was reused', async () => {
  const { presets, catalogue, browse } = openLibrary()
  const { id } = await presets.save({ patch: { ...voicePatch('Idle'), seed: 5 } })
  const [{ number }] = browse()
  catalogue.setBinned({ number, binned: true })
  expect([names(browse()), names(browse({ only: 'bin' }))]).toEqual([[], ['Idle']])
  await presets.save({ patch: voicePatch('Idle') })
  catalogue.setBinned({ number, binned: false })
  expect(names(browse())).toEqual(['Idle', 'Idle (2)'])
  expect((await presets.open({ id })).patch.seed).toBe(5)
})

it('frees only the audio that nothing else uses when the bin is emptied', async () => {
  const { library, presets, catalogue, browse, importTone } = openLibrary()
  const kept = await presets.save({ patch: voicePatch('Kept') })
  await presets.save({ patch: voicePatch('Same audio') })
  await presets.save({ patch: voicePatch('Own audio', 500) })
  await importTone('take.wav', 200)
  await importTone('take again.wav', 200)
  expect(readdirSync(library.blobs.folder)).toHaveLength(3)

  for (const { number, name } of browse()) catalogue.setBinned({ number, binned: name !== 'Kept' })
  age(library)
  catalogue.emptyBin({})
  expect(readdirSync(library.blobs.folder)).toHaveLength(1)
  expect(Object.keys((await presets.open(kept)).patch.audio)).toHaveLength(1)
  expect(await catalogue.verify({}, {})).toMatchObject({ problems: [], presetVersions: 1 })
})

it('spares a file that another process has stored and not yet referred to', async () => {
  const { library, catalogue } = openLibrary()
  const hash = await library.blobs.putBytes(Uint8Array.of(1, 2))
  age(library)
  await library.blobs.putBytes(Uint8Array.of(1, 2))
  catalogue.emptyBin({})
  expect(await library.blobs.isWhole(hash)).toBe(true)
})

it('draws a thumbnail in which a tone rises along the standard drive, and draws it anew for a new version', async () => {
  const { presets, catalogue, browse } = openLibrary()
  const onto = await presets.save({ patch: voicePatch('Tone', 500) })
  const loudestRow = async (x) => {
    const column = (await catalogue.thumbnail(browse()[0], {})).filter(
      (_, index) => index % THUMBNAIL.width === x,
    )
    return column.indexOf(Math.min(...column))
  }
  const atRest = await loudestRow(4)
  expect(await loudestRow(72)).toBeLessThan(atRest)
  await presets.save({ patch: voicePatch('Tone', 4000), onto })
  expect(await loudestRow(4)).toBeLessThan(atRest - 10)
})

it('keeps the decoded copy of a recording that only the window could read', async () => {
  const { library, catalogue } = openLibrary()
  const file = { name: 'phone.m4a', path: scratchFile('phone.m4a', 'original') }
  await addRecording(
    library,
    file,
    { cues: [] },
    { decodedPath: scratchFile('copy.wav', 'decoded') },
  )
  age(library)
  catalogue.emptyBin({})
  expect(readdirSync(library.blobs.folder)).toHaveLength(2)
})

it('lists drives, vehicles and groups, and sends them to the bin when their own workspaces delete them', () => {
  const { workstation, catalogue, browse } = openLibrary()
  const [drives, editor] = [drivesService(workstation), editorService(workstation)]
  const drive = drives.save({ name: 'Lap', drive: STANDARD_DRIVE, derived: [] })
  const vehicle = drives.saveVehicle({
    vehicle: { ...drives.vehicles({})[0].vehicle, name: 'Mule' },
  })
  editor.saveGroup({ fragment: voicePatch('Whine') })
  const own = () => [
    drives.list({}).at(-1).name,
    drives.vehicles({}).at(-1).vehicle.name,
    editor.listGroups({}).at(-1)?.name,
  ]
  for (const { number, name } of browse())
    catalogue.change({ number, changes: { name: `${name} 2` } })
  expect(own()).toEqual(['Lap 2', 'Mule 2', 'Whine 2'])

  drives.remove(drive)
  drives.removeVehicle(vehicle)
  editor.removeGroup({ name: 'Whine 2' })
  expect(own().filter((name) => name?.endsWith(' 2'))).toEqual([])
  for (const { number } of browse({ only: 'bin' })) catalogue.setBinned({ number, binned: false })
  expect(own()).toEqual(['Lap 2', 'Mule 2', 'Whine 2'])
})

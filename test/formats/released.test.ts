// What a release stored must open, whole, for ever. These files are synthetic, and never change:
// a new format version gets a new folder.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { bytesOf } from '../../src-core/bytes.ts'
import { crc32, formatCrc } from '../../src-core/checksum.ts'
import { renderAll } from '../../src-core/engine/render.ts'
import { parseAnswers } from '../../src-core/jury/answer-file.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { patchFromImage } from '../../src-core/patch/image-source.ts'
import { restore } from '../../src-main/library/upkeep.ts'
import { readPatchFile } from '../../src-main/patches/patch-file.ts'
import drivesService from '../../src-main/services/drives.ts'
import juryService from '../../src-main/services/jury.ts'
import { openLibrary } from '../support/library.ts'
import { ENGINE } from '../support/patches.ts'

function soundOf(image) {
  const plan = { frames: 22_050, held: { speed: 60, throttle: 50, rpm: 3000 } }
  return formatCrc(
    crc32(bytesOf(renderAll(ENGINE, { image, busChannels: { exterior: 1 } }, plan)[0])),
  )
}

describe('release 1', () => {
  const file = (name) => join(import.meta.dirname, 'release-1', name)
  const SOUND = '11e45844'

  it('has a patch that opens whole and sounds as it did', () => {
    const patch = readPatchFile(file('patch.revpatch'))
    expect(
      [patch.nodes, patch.groups, patch.macros, patch.comments].map(({ length }) => length),
    ).toEqual([45, 5, 0, 7])
    expect(soundOf(compile(patch).image)).toBe(SOUND)
  })

  it('has an image that plays as it did, and gives its patch back', () => {
    const image = new Uint8Array(readFileSync(file('image.bin')))
    expect([soundOf(image), soundOf(compile(patchFromImage(image)).image)]).toEqual([SOUND, SOUND])
  })

  it('has a library that opens whole, and takes its answer file', async () => {
    const { workstation, presets, catalogue, browse } = openLibrary()
    await restore(workstation, { path: file('library.revbackup'), name: 'fixture' }, {})
    expect(browse().map(({ name }) => name)).toEqual([
      'Fixture',
      'high.wav',
      'Lap',
      'Mule',
      'Synthetic test',
      'tone.wav',
    ])
    expect(browse()[0]).toMatchObject({ version: 2, approvedVersion: 1 })
    expect(await catalogue.verify({}, {})).toEqual({
      problems: [],
      presetVersions: 2,
      audioFiles: 5,
    })
    expect(soundOf(compile((await presets.open({ id: 'Fixture' })).patch).image)).toBe(SOUND)
    const { drive } = await drivesService(workstation).open({ id: 'Lap', vehicle: 'Mule' }, {})
    expect(drive.columns.speed.at(-1)).toBe(40)

    const answers = parseAnswers(readFileSync(file('answers.json'), 'utf8'))
    const jury = juryService(workstation)
    jury.saveAnswers(answers)
    expect((await jury.results(answers, {})).ratings[0].sounds.map(({ mean }) => mean)).toEqual([
      70, 20,
    ])
  })
})

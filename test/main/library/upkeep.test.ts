import Sqlite from 'better-sqlite3'
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { formatPatch } from '../../../src-core/patch/file.ts'
import drivesService from '../../../src-main/services/drives.ts'
import measureService from '../../../src-main/services/measure.ts'
import { startRevsmith } from '../../support/cli.ts'
import { ROOT, scratchFile, scratchFolder } from '../../support/files.ts'
import { openLibrary, voicePatch } from '../../support/library.ts'

const run = (home, ...args) => startRevsmith(['library', ...args], { REVSMITH_HOME: home }).finished
const names = ({ browse }) => browse().map(({ name }) => name)

async function backedUpLibrary() {
  const source = openLibrary()
  await source.presets.save({ patch: voicePatch('Idle') })
  await source.importTone('take.wav', 300)
  const file = scratchFile('all.revbackup')
  expect(await run(source.home, 'backup', file)).toMatchObject({ code: 0, stderr: '' })
  return { source, file }
}

it('moves a whole library to another machine as one file, under an open window, and keeps what was there', async () => {
  const { file } = await backedUpLibrary()
  const target = openLibrary()
  await target.presets.save({ patch: voicePatch('Earlier', 900) })

  const { previous } = JSON.parse((await run(target.home, 'restore', file, '--json')).stdout)
  expect(names(target)).toEqual(['Idle', 'take.wav'])
  expect(formatPatch((await target.presets.open({ id: 'Idle' })).patch)).toBe(
    formatPatch(voicePatch('Idle')),
  )
  expect(JSON.parse((await run(target.home, 'verify', '--json')).stdout)).toEqual({
    ok: true,
    problems: [],
    presetVersions: 1,
    audioFiles: 2,
  })

  await run(target.home, 'restore', previous)
  expect(names(target)).toEqual(['Earlier'])
})

it('refuses a backup that is cut short, altered or something else, and changes nothing', async () => {
  const { file } = await backedUpLibrary()
  const bytes = readFileSync(file)
  const altered = Buffer.from(bytes)
  altered[bytes.indexOf('WAVEfmt') + 200] ^= 1
  const target = openLibrary()
  await target.presets.save({ patch: voicePatch('Earlier', 900) })
  for (const content of [bytes.subarray(0, bytes.length / 2), altered, 'notes', '']) {
    expect(await run(target.home, 'restore', scratchFile('bad.revbackup', content))).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(
        /^revsmith: \S*bad\.revbackup: .*(damaged|not a Revsmith backup).*\n$/,
      ),
    })
  }
  expect(names(target)).toEqual(['Earlier'])
})

it('restores over a library that no longer opens', async () => {
  const { file } = await backedUpLibrary()
  const home = scratchFolder()
  writeFileSync(join(home, 'library.sqlite'), 'x'.repeat(5000))
  expect(await run(home, 'verify')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Restore a backup/),
  })
  expect(await run(home, 'restore', file)).toMatchObject({ code: 0 })
  expect(names(openLibrary(home))).toEqual(['Idle', 'take.wav'])
})

it('has verify name each item whose audio is missing or damaged', async () => {
  const { source } = await backedUpLibrary()
  const [first, second] = readdirSync(source.library.blobs.folder).map((hash) =>
    source.library.blobs.path(hash),
  )
  rmSync(first)
  writeFileSync(second, 'junk')
  const { code, stderr } = await run(source.home, 'verify')
  expect(code).toBe(1)
  for (const part of ['preset "Idle"', 'recording "take.wav"', 'missing', 'damaged'])
    expect(stderr).toContain(part)
})

it('refuses a library from a newer release, even for a restore, and leaves it untouched', async () => {
  const { file } = await backedUpLibrary()
  const home = scratchFolder()
  const path = join(home, 'library.sqlite')
  new Sqlite(path).exec('CREATE TABLE future (x); PRAGMA user_version = 999').close()
  const before = readFileSync(path)
  for (const args of [['list'], ['restore', file]])
    expect((await run(home, ...args)).stderr).toMatch(/library\.sqlite: .*newer Revsmith/)
  expect(readFileSync(path).equals(before)).toBe(true)
})

it('backs a library up before migrating it, and lists what it held', async () => {
  const home = scratchFolder()
  const old = new Sqlite(join(home, 'library.sqlite'))
  old.exec(
    readFileSync(join(ROOT, 'src-main/library/migrations/001-presets-and-recordings.sql'), 'utf8'),
  )
  old.exec(`PRAGMA user_version = 1; INSERT INTO presets VALUES ('a', 'Old')`)
  for (const version of [1, 2]) {
    old
      .prepare(`INSERT INTO preset_versions VALUES ('a', ?, '2026-01-01T00:00:00Z', ?)`)
      .run(version, formatPatch({ ...voicePatch('Old'), notes: `Take ${version}`, audio: {} }))
  }
  old.close()

  const { browse, library } = openLibrary(home)
  expect(browse({ query: 'take' })).toMatchObject([{ name: 'Old', version: 2, notes: 'Take 2' }])
  expect(
    ['journal_mode', 'foreign_keys'].map((name) => library.database.pragma(name, { simple: true })),
  ).toEqual(['wal', 1])
  const copy = new Sqlite(join(home, 'backups', readdirSync(join(home, 'backups'))[0]))
  expect([
    copy.pragma('user_version', { simple: true }),
    copy.prepare('SELECT count(*) FROM preset_versions').pluck().get(),
  ]).toEqual([1, 2])
  copy.close()
})

it('keeps the controllers and the calibration of a library that had a table for each', () => {
  const [home, folder] = [scratchFolder(), join(ROOT, 'src-main/library/migrations')]
  const old = new Sqlite(join(home, 'library.sqlite'))
  for (const file of readdirSync(folder).sort().slice(0, 9))
    old.exec(readFileSync(join(folder, file), 'utf8'))
  old.exec(`PRAGMA user_version = 9;
    INSERT INTO drive_settings VALUES ('controls-1', '{"osc":{"port":9123}}');
    INSERT INTO measure_settings VALUES ('set-up-1', '{"patchPa":4}')`)
  old.close()

  const { workstation } = openLibrary(home)
  expect(drivesService(workstation).settings({}).osc.port).toBe(9123)
  expect(measureService(workstation).setUp({}).patchPa).toBe(4)
})

it('says that the disk is full when the database cannot grow, and keeps the old version', async () => {
  const { library, presets } = openLibrary()
  const onto = await presets.save({ patch: voicePatch('Idle') })
  library.database.pragma('max_page_count = 1')
  await expect(
    presets.save({ patch: { ...voicePatch('Idle'), notes: 'x'.repeat(20_000) }, onto }),
  ).rejects.toThrow(/the disk is full/)
  expect(presets.history(onto)).toHaveLength(1)
})

it.skipIf(process.platform === 'win32')(
  'says so too when the audio cannot be written',
  async () => {
    const { home, presets, catalogue } = openLibrary()
    const onto = await presets.save({ patch: voicePatch('Idle') })
    const larger = voicePatch('Idle')
    Object.values(larger.audio)[0].samples = new Int16Array(2_000_000)
    const command = [
      process.execPath,
      join(ROOT, 'bin/revsmith.js'),
      'library',
      'add',
      scratchFile('a.revpatch', formatPatch(larger)),
    ]
    const { status, stderr } = spawnSync(
      'sh',
      ['-c', 'ulimit -f 2000; exec "$@"', 'sh', ...command],
      { env: { ...process.env, REVSMITH_HOME: home }, encoding: 'utf8' },
    )
    expect([status, stderr]).toEqual([1, expect.stringMatching(/the disk is full/)])
    expect(presets.history(onto)).toHaveLength(1)
    expect((await catalogue.verify({}, {})).problems).toEqual([])
  },
)

import { expect, it, onTestFinished } from 'vitest'
import {
  listAbandoned,
  readAutosave,
  removeAutosave,
  writeAutosave,
} from '../../../src-main/library/autosaves.ts'
import { openDatabase } from '../../../src-main/library/database.ts'
import { listGroups, readGroup, saveGroup } from '../../../src-main/library/saved-groups.ts'
import { scratchFolder } from '../../support/files.ts'
import { buildPatch } from '../../support/patches.ts'

const PATCH = buildPatch({ voice: { type: 'granular', samples: Int16Array.of(1, -2, 3) } }, [
  'voice > out',
])

function newLibrary() {
  const database = openDatabase(scratchFolder())
  onTestFinished(() => void database.close())
  return database
}

it('keeps an autosave’s audio across writes without it, and says when there is none to keep', () => {
  const database = newLibrary()
  const later = { id: 'a', patch: { ...PATCH, name: 'Later', audio: {} }, keepsAudio: true }
  writeAutosave(database, { id: 'a', patch: PATCH, keepsAudio: false })
  expect(writeAutosave(database, later)).toBe(true)
  expect(readAutosave(database, 'a').patch).toEqual({ ...PATCH, name: 'Later' })
  removeAutosave(database, 'a')
  expect(writeAutosave(database, later)).toBe(false)
  expect(database.prepare('SELECT * FROM autosave_audio').all()).toEqual([])
})

it('offers an autosave only once no open window holds it', () => {
  const database = newLibrary()
  const offered = (...held) => listAbandoned(database, new Set(held)).map(({ name }) => name)
  writeAutosave(database, { id: 'a', patch: PATCH, keepsAudio: false })
  expect([offered('a'), offered()]).toEqual([[], ['Test']])
  database.prepare('UPDATE autosaves SET process_id = ?').run(process.ppid)
  expect(offered()).toEqual([])
  database.prepare('UPDATE autosaves SET held_at_ms = held_at_ms - 600000').run()
  expect(offered()).toEqual(['Test'])
})

it('replaces a saved group of the same name', () => {
  const database = newLibrary()
  saveGroup(database, buildPatch({}, []))
  saveGroup(database, PATCH)
  expect(listGroups(database)).toEqual([{ name: 'Test', nodeCount: 2 }])
  expect(readGroup(database, 'Test')).toEqual(PATCH)
})

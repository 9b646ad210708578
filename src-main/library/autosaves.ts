import type { Database } from 'better-sqlite3'
import type { Autosave } from '../../src-core/api/editor.ts'
import { bytesOf } from '../../src-core/bytes.ts'
import { UserError } from '../../src-core/errors.ts'
import { formatPatch, parsePatch } from '../../src-core/patch/file.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { errorCode } from '../files/file-errors.ts'
import { transact } from './database.ts'

/** A process id may be used again, so a holder must also keep saying that it is there. */
export const HOLD_RENEWAL_MS = 20_000
const HOLD_LIFETIME_MS = 4 * HOLD_RENEWAL_MS

export interface AutosaveWrite {
  id: string
  patch: Patch
  presetId?: string
  keepsAudio: boolean
}

export function writeAutosave(
  database: Database,
  { id, patch, presetId, keepsAudio }: AutosaveWrite,
): boolean {
  const document = formatPatch({ ...patch, audio: {} })
  return transact(database, () => {
    if (keepsAudio && !database.prepare('SELECT 1 FROM autosaves WHERE id = ?').get(id))
      return false
    database
      .prepare(
        `INSERT INTO autosaves VALUES (:id, :presetId, :document, :savedAt, :processId, :now)
         ON CONFLICT (id) DO UPDATE SET preset_id = :presetId, document = :document,
           saved_at = :savedAt, process_id = :processId, held_at_ms = :now`,
      )
      .run({
        id,
        presetId: presetId ?? null,
        document,
        savedAt: new Date().toISOString(),
        processId: process.pid,
        now: Date.now(),
      })
    if (keepsAudio) return true
    database.prepare('DELETE FROM autosave_audio WHERE autosave_id = ?').run(id)
    const add = database.prepare('INSERT INTO autosave_audio VALUES (?, ?, ?, ?)')
    for (const [key, { name, samples }] of Object.entries(patch.audio))
      add.run(id, key, name, bytesOf(samples))
    return true
  })
}

export function renewHolds(database: Database, ids: Iterable<string>): void {
  const renew = database.prepare('UPDATE autosaves SET held_at_ms = ? WHERE id = ?')
  for (const id of ids) renew.run(Date.now(), id)
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0)
  } catch (error) {
    return errorCode(error) === 'EPERM'
  }
}

/** Newest first. `heldHere` are those of this process's open windows. */
export function listAbandoned(database: Database, heldHere: ReadonlySet<string>): Autosave[] {
  return database
    .prepare<[], Autosave & { processId: number; heldAtMs: number }>(
      `SELECT id, document ->> 'name' AS name, saved_at AS savedAt, process_id AS processId,
         held_at_ms AS heldAtMs FROM autosaves ORDER BY saved_at DESC`,
    )
    .all()
    .filter(({ id, processId, heldAtMs }) =>
      processId === process.pid
        ? !heldHere.has(id)
        : Date.now() - heldAtMs > HOLD_LIFETIME_MS || !isRunning(processId),
    )
    .map(({ id, name, savedAt }) => ({ id, name, savedAt }))
}

export function readAutosave(database: Database, id: string): { patch: Patch; presetId?: string } {
  const row = database
    .prepare<[string], { document: string; presetId: string | null }>(
      'SELECT document, preset_id AS presetId FROM autosaves WHERE id = ?',
    )
    .get(id)
  if (!row) throw new UserError('This work has been recovered or discarded in another window.')
  const audio = database
    .prepare<[string], { key: string; name: string; samples: Uint8Array }>(
      'SELECT key, name, samples FROM autosave_audio WHERE autosave_id = ? ORDER BY rowid',
    )
    .all(id)
    .map(({ key, name, samples }) => [
      key,
      { name, samples: new Int16Array(new Uint8Array(samples).buffer) },
    ])
  return {
    patch: { ...parsePatch(row.document), audio: Object.fromEntries(audio) },
    presetId: row.presetId ?? undefined,
  }
}

export function removeAutosave(database: Database, id: string): void {
  transact(database, () => database.prepare('DELETE FROM autosaves WHERE id = ?').run(id))
}

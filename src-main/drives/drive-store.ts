import type { Database } from 'better-sqlite3'
import { randomUUID } from 'node:crypto'
import type { DriveSummary, NamedDrive } from '../../src-core/api/drives.ts'
import type { DerivedDrive } from '../../src-core/vehicle/derive.ts'
import { driveDurationS } from '../../src-core/vehicle/drive.ts'
import { columnsOf } from '../../src-core/vehicle/rows.ts'
import type { InputName } from '../../src-core/vehicle/signals.ts'
import { transact } from '../library/database.ts'
import { freeName } from './free-name.ts'

interface SignalRow {
  signal: InputName
  isDerived: number
  samples: Uint8Array
}

function blobOf({ buffer, byteOffset, byteLength }: Float32Array | Float64Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength)
}

export function listSavedDrives(database: Database): DriveSummary[] {
  return database
    .prepare<[], Omit<DriveSummary, 'builtIn'>>(
      'SELECT id, name, duration_s AS durationS FROM drives ORDER BY name',
    )
    .all()
    .map((row) => ({ ...row, builtIn: false }))
}

/** By its id or its name. */
export function findSavedDrive(database: Database, reference: string): NamedDrive | undefined {
  const summary = listSavedDrives(database).find(
    ({ id, name }) => id === reference || name === reference,
  )
  if (!summary) return undefined
  const times = database
    .prepare('SELECT time_s FROM drives WHERE id = ?')
    .pluck()
    .get(summary.id) as Uint8Array
  const rows = database
    .prepare<[string], SignalRow>(
      'SELECT signal, is_derived AS isDerived, samples FROM drive_signals WHERE drive_id = ? ORDER BY rowid',
    )
    .all(summary.id)
  const columns = Object.fromEntries(
    rows.map(({ signal, samples }) => [signal, new Float32Array(new Uint8Array(samples).buffer)]),
  )
  return {
    summary,
    drive: { timeS: new Float64Array(new Uint8Array(times).buffer), columns },
    derived: rows.filter(({ isDerived }) => isDerived).map(({ signal }) => signal),
  }
}

export function removeDrive(database: Database, id: string): void {
  transact(database, () => database.prepare('DELETE FROM drives WHERE id = ?').run(id))
}

export function saveDrive(
  database: Database,
  wantedName: string,
  { drive, derived }: DerivedDrive,
  id: string = randomUUID(),
): DriveSummary {
  return transact(database, () => {
    const [name, durationS] = [freeName(database, 'drives', wantedName, id), driveDurationS(drive)]
    removeDrive(database, id)
    database
      .prepare('INSERT INTO drives VALUES (?, ?, ?, ?)')
      .run(id, name, durationS, blobOf(drive.timeS))
    const insert = database.prepare('INSERT INTO drive_signals VALUES (?, ?, ?, ?)')
    for (const [signal, values] of columnsOf(drive))
      insert.run(id, signal, Number(derived.includes(signal)), blobOf(values))
    return { id, name, builtIn: false, durationS }
  })
}

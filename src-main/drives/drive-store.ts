import type { Database } from 'better-sqlite3'
import { randomUUID } from 'node:crypto'
import type { DriveSummary, NamedDrive } from '../../src-core/api/drives.ts'
import type { DerivedDrive } from '../../src-core/vehicle/derive.ts'
import { driveDurationS } from '../../src-core/vehicle/drive.ts'
import { columnsOf } from '../../src-core/vehicle/rows.ts'
import type { InputName } from '../../src-core/vehicle/signals.ts'
import { notBinned, setBinned } from '../library/bin.ts'
import { transact } from '../library/database.ts'
import { freeRowName } from '../library/row-names.ts'

interface ContentRow {
  signals: string
  derived: string
  times: Uint8Array
  samples: Uint8Array
}

function blobOf({ buffer, byteOffset, byteLength }: Float32Array | Float64Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength)
}

export function listSavedDrives(database: Database): DriveSummary[] {
  return database
    .prepare<[], Omit<DriveSummary, 'builtIn'>>(
      `SELECT id, name, duration_s AS durationS FROM drives WHERE ${notBinned('drive')} ORDER BY name`,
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
  const { signals, derived, times, samples } = database
    .prepare('SELECT signals, derived, time_s AS times, samples FROM drives WHERE id = ?')
    .get(summary.id) as ContentRow
  const timeS = new Float64Array(new Uint8Array(times).buffer)
  const all = new Float32Array(new Uint8Array(samples).buffer)
  const columns = (JSON.parse(signals) as InputName[]).map(
    (name, index) => [name, all.slice(index * timeS.length, (index + 1) * timeS.length)] as const,
  )
  return {
    summary,
    drive: { timeS, columns: Object.fromEntries(columns) },
    derived: JSON.parse(derived) as InputName[],
  }
}

export function removeDrive(database: Database, id: string): void {
  setBinned(database, 'drive', id)
}

export function saveDrive(
  database: Database,
  wantedName: string,
  { drive, derived }: DerivedDrive,
  id: string = randomUUID(),
): DriveSummary {
  return transact(database, () => {
    const [name, durationS] = [
      freeRowName(database, 'drives', wantedName, id),
      driveDurationS(drive),
    ]
    const columns = columnsOf(drive)
    const samples = Buffer.concat(columns.map(([, values]) => blobOf(values)))
    const signals = JSON.stringify(columns.map(([signal]) => signal))
    database
      .prepare(
        `INSERT INTO drives (id, name, duration_s, signals, derived, time_s, samples)
         VALUES (@id, @name, @durationS, @signals, @derived, @times, @samples)
         ON CONFLICT (id) DO UPDATE SET name = @name, duration_s = @durationS, signals = @signals,
           derived = @derived, time_s = @times, samples = @samples`,
      )
      .run({
        id,
        name,
        durationS,
        signals,
        derived: JSON.stringify(derived),
        times: blobOf(drive.timeS),
        samples,
      })
    return { id, name, builtIn: false, durationS }
  })
}

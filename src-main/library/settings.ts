import type { Library } from '../workstation.ts'
import { transact } from './database.ts'

export function readSetting({ database }: Library, name: string): string | undefined {
  return database
    .prepare<[string], string>('SELECT value FROM settings WHERE name = ?')
    .pluck()
    .get(name)
}

export function writeSetting({ database }: Library, name: string, value: string): void {
  transact(database, () =>
    database.prepare('INSERT OR REPLACE INTO settings VALUES (?, ?)').run(name, value),
  )
}

/** A setting that is a JSON object, and is empty at first. A record of another shape takes another name. */
export function readRecord(library: Library, name: string): unknown {
  return JSON.parse(readSetting(library, name) ?? '{}')
}

export function writeRecord(library: Library, name: string, record: object): void {
  writeSetting(library, name, JSON.stringify(record))
}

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

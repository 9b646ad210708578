import type { Database } from 'better-sqlite3'
import type { PushRecord } from '../../src-core/api/device.ts'
import { transact } from '../library/database.ts'

export function recordPush(database: Database, record: PushRecord): void {
  const insert = database.prepare(`
    INSERT INTO pushes (pushed_at, board, serial, port, firmware, patch_name, crc, test_drive_hash, preset_id, preset_version)
    VALUES (:pushedAt, :board, :serial, :port, :firmware, :name, :crc, :testDriveHash, :presetId, :version)`)
  transact(database, () => insert.run(record))
}

/** The newest first. */
export function listPushes(database: Database, most: number): PushRecord[] {
  return database
    .prepare<[number], PushRecord>(
      `SELECT pushed_at AS pushedAt, board, serial, port, firmware, patch_name AS name, crc,
        test_drive_hash AS testDriveHash, preset_id AS presetId, preset_version AS version
      FROM pushes ORDER BY id DESC LIMIT ?`,
    )
    .all(most)
}

import type { Database } from 'better-sqlite3'
import {
  controlSettingsSchema,
  type ControlSettings,
} from '../../src-core/vehicle/control-settings.ts'
import type { LogMap } from '../../src-core/vehicle/logs/log.ts'
import { transact } from '../library/database.ts'

/** A record of another shape would take another key. */
const CONTROLS = 'controls-1'
const MAPS = 'log-maps-1'

function read(database: Database, key: string): unknown {
  const document = database
    .prepare('SELECT document FROM drive_settings WHERE key = ?')
    .pluck()
    .get(key)
  return JSON.parse((document as string | undefined) ?? '{}')
}

function write(database: Database, key: string, value: object): void {
  transact(database, () =>
    database
      .prepare('INSERT OR REPLACE INTO drive_settings VALUES (?, ?)')
      .run(key, JSON.stringify(value)),
  )
}

export function readControlSettings(database: Database): ControlSettings {
  return controlSettingsSchema.parse(read(database, CONTROLS))
}

export function saveControlSettings(database: Database, settings: ControlSettings): void {
  write(database, CONTROLS, settings)
}

/** By each log's layout. */
export function rememberedMaps(database: Database): Record<string, LogMap> {
  return read(database, MAPS) as Record<string, LogMap>
}

export function rememberMap(database: Database, layout: string, map: LogMap): void {
  transact(database, () => {
    const kept = Object.keys(map).length > 0 ? map : undefined
    write(database, MAPS, { ...rememberedMaps(database), [layout]: kept })
  })
}

import {
  controlSettingsSchema,
  type ControlSettings,
} from '../../src-core/vehicle/control-settings.ts'
import type { LogMap } from '../../src-core/vehicle/logs/log.ts'
import { transact } from '../library/database.ts'
import { readRecord, writeRecord } from '../library/settings.ts'
import type { Library } from '../workstation.ts'

const CONTROLS = 'controls-1'
const MAPS = 'log-maps-1'

export function readControlSettings(library: Library): ControlSettings {
  return controlSettingsSchema.parse(readRecord(library, CONTROLS))
}

export function saveControlSettings(library: Library, settings: ControlSettings): void {
  writeRecord(library, CONTROLS, settings)
}

/** By each log's layout. */
export function rememberedMaps(library: Library): Record<string, LogMap> {
  return readRecord(library, MAPS) as Record<string, LogMap>
}

export function rememberMap(library: Library, layout: string, map: LogMap): void {
  transact(library.database, () => {
    const kept = Object.keys(map).length > 0 ? map : undefined
    writeRecord(library, MAPS, { ...rememberedMaps(library), [layout]: kept })
  })
}

import type { Database } from 'better-sqlite3'
import { randomUUID } from 'node:crypto'
import type { VehicleEntry } from '../../src-core/api/drives.ts'
import { formatVehicle, parseVehicle, type Vehicle } from '../../src-core/vehicle/vehicle.ts'
import { notBinned, setBinned } from '../library/bin.ts'
import { transact } from '../library/database.ts'
import { freeRowName } from '../library/row-names.ts'

export function listSavedVehicles(database: Database): VehicleEntry[] {
  return database
    .prepare<[], { id: string; name: string; document: string }>(
      `SELECT id, name, document FROM vehicles WHERE ${notBinned('vehicle')} ORDER BY name`,
    )
    .all()
    .map(({ id, name, document }) => ({
      id,
      factory: false,
      vehicle: { ...parseVehicle(document), name },
    }))
}

export function saveVehicle(
  database: Database,
  wanted: Vehicle,
  id: string = randomUUID(),
): VehicleEntry {
  return transact(database, () => {
    const vehicle = { ...wanted, name: freeRowName(database, 'vehicles', wanted.name, id) }
    database
      .prepare(
        `INSERT INTO vehicles (id, name, document) VALUES (?, ?, ?)
         ON CONFLICT (id) DO UPDATE SET name = excluded.name, document = excluded.document`,
      )
      .run(id, vehicle.name, formatVehicle(vehicle))
    return { id, factory: false, vehicle }
  })
}

export function removeVehicle(database: Database, id: string): void {
  setBinned(database, 'vehicle', id)
}

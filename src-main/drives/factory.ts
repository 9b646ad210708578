import { readdirSync, readFileSync } from 'node:fs'
import { parse } from 'node:path'
import type { DriveSummary, VehicleEntry } from '../../src-core/api/drives.ts'
import { manoeuvreSchema, type Manoeuvre } from '../../src-core/vehicle/manoeuvre.ts'
import { parseVehicle } from '../../src-core/vehicle/vehicle.ts'
import { packagePath } from '../paths.ts'

export interface BuiltInDrive {
  summary: DriveSummary
  manoeuvre: Manoeuvre
}

function readFolder(folder: string): { id: string; text: string }[] {
  return readdirSync(packagePath('resources', folder))
    .sort()
    .map((file) => ({
      id: parse(file).name,
      text: readFileSync(packagePath('resources', folder, file), 'utf8'),
    }))
}

export function factoryVehicles(): VehicleEntry[] {
  return readFolder('vehicles').map(({ id, text }) => ({
    id,
    factory: true,
    vehicle: parseVehicle(text),
  }))
}

export function builtInDrives(): BuiltInDrive[] {
  return readFolder('drives').map(({ id, text }) => {
    const manoeuvre = manoeuvreSchema.parse(JSON.parse(text))
    const durationS = manoeuvre.steps.reduce((sum, { seconds }) => sum + seconds, 0)
    return { summary: { id, name: manoeuvre.name, builtIn: true, durationS }, manoeuvre }
  })
}

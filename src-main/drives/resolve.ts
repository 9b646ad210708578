import { basename } from 'node:path'
import type { Task } from '../../src-core/api/call.ts'
import type { NamedDrive } from '../../src-core/api/drives.ts'
import { UserError } from '../../src-core/errors.ts'
import { describeDerived } from '../../src-core/vehicle/derive.ts'
import { driveDurationS } from '../../src-core/vehicle/drive.ts'
import type { LogMap } from '../../src-core/vehicle/logs/log.ts'
import { simulateManoeuvre } from '../../src-core/vehicle/manoeuvre.ts'
import {
  DEFAULT_VEHICLE,
  MAX_VEHICLE_FILE_BYTES,
  parseVehicle,
  type Vehicle,
} from '../../src-core/vehicle/vehicle.ts'
import { isFile, readTextFile } from '../files/text-file.ts'
import type { Workstation } from '../workstation.ts'
import deriveJob from './derive.job.ts'
import { findSavedDrive } from './drive-store.ts'
import { builtInDrives, factoryVehicles } from './factory.ts'
import readLogJob from './read-log.job.ts'
import { listSavedVehicles } from './vehicle-store.ts'

export interface DriveOptions {
  /** A vehicle's file, id or name. */
  vehicle?: string
  /** A DBC file's path. */
  dbc?: string
  map?: LogMap
  /** Fills in speed, throttle and RPM through the vehicle, or else through the electric car. */
  derive: boolean
}

export interface ResolvedDrive extends NamedDrive {
  /** For a log: where each signal came from. */
  mapping: LogMap
  /** What was assumed, left out or derived. */
  notes: string[]
}

/** By a factory vehicle's id, or a library vehicle's id or name. Never a path, so the window may ask. */
export function openVehicle(
  workstation: Workstation,
  reference: string = DEFAULT_VEHICLE,
): Vehicle {
  const factory = factoryVehicles()
  const entry =
    factory.find(({ id }) => id === reference) ??
    listSavedVehicles(workstation.library.database).find(
      ({ id, vehicle }) => id === reference || vehicle.name === reference,
    )
  if (entry) return entry.vehicle
  throw new UserError(
    `${reference}: there is no such file or vehicle. Built in are ${factory.map(({ id }) => id).join(', ')}.`,
  )
}

/** A command's --vehicle. */
export function resolveVehicle(workstation: Workstation, reference?: string): Vehicle {
  return reference !== undefined && isFile(reference)
    ? readTextFile(reference, MAX_VEHICLE_FILE_BYTES, parseVehicle)
    : openVehicle(workstation, reference)
}

/** By a built-in drive's id, or a library drive's id or name. Never a path, so the window may ask. */
export function openDrive(
  workstation: Workstation,
  reference: string,
  vehicle: Vehicle,
): NamedDrive {
  const builtIn = builtInDrives()
  const { summary, manoeuvre } = builtIn.find((drive) => drive.summary.id === reference) ?? {}
  if (summary && manoeuvre)
    return { summary, drive: simulateManoeuvre(manoeuvre, vehicle), derived: [] }
  const saved = findSavedDrive(workstation.library.database, reference)
  if (saved) return saved
  throw new UserError(
    `${reference}: there is no such file or drive. Built in are ${builtIn.map((drive) => drive.summary.id).join(', ')}.`,
  )
}

export async function withDerived<Found extends NamedDrive>(
  workstation: Workstation,
  found: Found,
  vehicle: Vehicle,
  task?: Task,
): Promise<Found> {
  const { drive, derived } = await workstation.jobs.run(
    deriveJob,
    { drive: found.drive, vehicle },
    task,
  )
  return { ...found, drive, derived: [...found.derived, ...derived] }
}

async function readLogFile(
  workstation: Workstation,
  path: string,
  { dbc, map }: DriveOptions,
  task?: Task,
): Promise<ResolvedDrive> {
  const files = {
    log: { path, name: path },
    dbc: dbc === undefined ? undefined : { path: dbc, name: dbc },
  }
  const { drive, mapping, notes } = await workstation.jobs.run(readLogJob, { ...files, map }, task)
  const summary = {
    id: path,
    name: basename(path),
    builtIn: false,
    durationS: driveDurationS(drive),
  }
  return { summary, drive, derived: [], mapping, notes: notes.map((note) => `${path}: ${note}`) }
}

/** A command's DRIVE argument: a log or drive CSV, a built-in drive, or one from the library. */
export async function resolveDrive(
  workstation: Workstation,
  reference: string,
  options: DriveOptions,
  task?: Task,
): Promise<ResolvedDrive> {
  const vehicle = resolveVehicle(workstation, options.vehicle)
  const found = isFile(reference)
    ? await readLogFile(workstation, reference, options, task)
    : { ...openDrive(workstation, reference, vehicle), mapping: {}, notes: [] }
  if (!options.derive) return found
  const complete = await withDerived(workstation, found, vehicle, task)
  const derived = complete.derived.slice(found.derived.length)
  return derived.length > 0
    ? { ...complete, notes: [...found.notes, describeDerived(derived, vehicle)] }
    : complete
}

import { z } from 'zod'
import { MAX_NAME_LENGTH } from '../patch/schema.ts'
import { controlSettingsSchema, type ControlSettings } from '../vehicle/control-settings.ts'
import type { DerivedDrive } from '../vehicle/derive.ts'
import type { LogPreview } from '../vehicle/logs/preview.ts'
import { MAX_DRIVE_S } from '../vehicle/rows.ts'
import { INPUT_NAMES, type Signals } from '../vehicle/signals.ts'
import { vehicleSchema, type Vehicle } from '../vehicle/vehicle.ts'
import { call } from './call.ts'

export interface DriveSummary {
  id: string
  name: string
  builtIn: boolean
  durationS: number
}

export interface NamedDrive extends DerivedDrive {
  summary: DriveSummary
}

export interface VehicleEntry {
  id: string
  factory: boolean
  vehicle: Vehicle
}

export const driveSchema = z
  .object({
    timeS: z.custom<Float64Array>(
      (value) => value instanceof Float64Array,
      'must be 64-bit floats',
    ),
    columns: z.partialRecord(
      z.enum(INPUT_NAMES),
      z.custom<Float32Array>((value) => value instanceof Float32Array, 'must be 32-bit floats'),
    ),
  })
  .refine(
    ({ timeS }) =>
      timeS[0] === 0 &&
      timeS.every((seconds, row) => seconds >= (timeS[row - 1] ?? 0) && seconds <= MAX_DRIVE_S),
    'time must rise from 0, for no more than 24 hours',
  )
  .refine(
    ({ timeS, columns }) =>
      Object.values(columns).every(
        (values) => values.length === timeS.length && values.every(Number.isFinite),
      ),
    'every signal needs a number in every row',
  )

const id = z.string().max(MAX_NAME_LENGTH)
const mapSchema = z.partialRecord(z.enum(['time', ...INPUT_NAMES]), z.string().max(1000))

export const driveCalls = {
  list: call(z.object({})).returns<DriveSummary[]>(),
  /** Always has speed, throttle and RPM. `vehicle` is an id, and defaults to the electric car. */
  open: call(z.object({ id, vehicle: id.optional() })).returns<NamedDrive>(),
  derive: call(z.object({ drive: driveSchema, vehicle: id })).returns<DerivedDrive>(),
  /** Without an id it is a new drive, and a name that is taken gets a number. */
  save: call(
    z.object({
      id: id.optional(),
      name: z.string().trim().min(1).max(MAX_NAME_LENGTH),
      drive: driveSchema,
      derived: z.array(z.enum(INPUT_NAMES)),
    }),
  ).returns<DriveSummary>(),
  remove: call(z.object({ id })).returns(),

  /** Without a map it uses the one remembered for logs with these columns, or else guesses. */
  previewLog: call(
    z.object({
      upload: z.string(),
      dbcUpload: z.string().optional(),
      map: mapSchema.optional(),
      vehicle: id,
    }),
  ).returns<LogPreview>(),
  rememberMap: call(z.object({ layout: z.string().max(200), map: mapSchema })).returns(),

  vehicles: call(z.object({})).returns<VehicleEntry[]>(),
  saveVehicle: call(
    z.object({ id: id.optional(), vehicle: vehicleSchema }),
  ).returns<VehicleEntry>(),
  removeVehicle: call(z.object({ id })).returns(),

  settings: call(z.object({})).returns<ControlSettings>(),
  saveSettings: call(controlSettingsSchema).returns(),
  /** Listens until it is cancelled. It reports progress once, when the port is open. */
  listenOsc: call(controlSettingsSchema.shape.osc).returns(),
}

export interface DriveEvents {
  drivesChanged: null
  /** Every signal that has arrived since listening began. */
  oscSignals: Signals
}

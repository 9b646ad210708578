import { z } from 'zod'
import { messageOf, UserError } from '../errors.ts'
import { describeIssue, MAX_NAME_LENGTH } from '../patch/schema.ts'
import { clamp, rounded, type Quantity } from '../quantity.ts'

export const DEFAULT_VEHICLE = 'electric-car'
export const MAX_VEHICLE_FILE_BYTES = 2 ** 20
export const MAX_GEARS = 12

const FORMAT = 'revvehicle'
const VERSION = 1

export interface VehicleField extends Quantity {
  label: string
}

function field(label: string, unit: string, min: number, max: number): VehicleField {
  return { label, unit, min, max }
}

/** Every single number of a vehicle. The schema and the editor both come from this. */
export const VEHICLE_FIELDS = {
  body: {
    massKg: field('Mass', 'kg', 20, 60_000),
    wheelRadiusM: field('Wheel radius', 'm', 0.05, 1.5),
    frontalAreaM2: field('Frontal area', 'm²', 0.1, 15),
    dragCoefficient: field('Drag coefficient', '', 0, 2),
    rollingCoefficient: field('Rolling resistance', '', 0, 0.3),
    brakingMs2: field('Full braking', 'm/s²', 0.5, 30),
    slipPct: field('Tyre slip', '%', 0, 20),
    efficiencyPct: field('Driveline efficiency', '%', 10, 100),
    reverseLimitKmh: field('Top speed in reverse', 'km/h', 1, 100),
  },
  engine: {
    brakingNm: field('Engine braking', 'N·m', 1, 3000),
    inertiaKgM2: field('Inertia in neutral', 'kg·m²', 0.005, 10),
  },
  motor: {
    ratio: field('Reduction ratio', '', 0.5, 50),
    torqueNm: field('Torque limit', 'N·m', 1, 10_000),
    powerKw: field('Power limit', 'kW', 0.1, 2000),
    topRpm: field('Top motor speed', 'rpm', 100, 50_000),
    regenerationNm: field('Regeneration', 'N·m', 0, 5000),
  },
  gearbox: {
    reverseRatio: field('Reverse ratio', '', 0.1, 30),
    finalRatio: field('Final drive ratio', '', 0.1, 30),
    idleRpm: field('Idle', 'rpm', 100, 10_000),
    launchRpm: field('Pulling away', 'rpm', 100, 20_000),
    gentleShiftRpm: field('Upshift, gently', 'rpm', 200, 25_000),
    shiftRpm: field('Upshift, flat out', 'rpm', 200, 25_000),
    limiterRpm: field('Rev limiter', 'rpm', 300, 25_000),
    torqueGapS: field('Torque gap in a shift', 's', 0, 2),
    glideS: field('RPM glide in a shift', 's', 0.01, 2),
  },
}

function numbers<Name extends string>(
  fields: Record<Name, VehicleField>,
): Record<Name, z.ZodNumber> {
  const entries = Object.entries<VehicleField>(fields)
  return Object.fromEntries(
    entries.map(([name, { min, max }]) => [name, z.number().min(min).max(max)]),
  ) as Record<Name, z.ZodNumber>
}

function rises(values: readonly number[]): boolean {
  return values.every((value, index) => index === 0 || value > values[index - 1])
}

function axis(max: number): z.ZodArray<z.ZodNumber> {
  return z.array(z.number().min(0).max(max)).min(2).max(64).refine(rises, 'must rise')
}

const torqueMapSchema = z
  .object({
    rpm: axis(25_000),
    throttlePct: axis(100),
    /** A row for each RPM. */
    torqueNm: z.array(z.array(z.number().min(0).max(20_000))),
  })
  .refine(
    ({ rpm, throttlePct, torqueNm }) =>
      torqueNm.length === rpm.length && torqueNm.every((row) => row.length === throttlePct.length),
    'needs a row for each RPM and a column for each throttle position',
  )

const gearboxSchema = z
  .object({
    ratios: z
      .array(z.number().min(0.1).max(30))
      .min(1)
      .max(MAX_GEARS)
      .refine((ratios) => rises(ratios.toReversed()), 'must fall from each gear to the next'),
    ...numbers(VEHICLE_FIELDS.gearbox),
  })
  .refine(
    (box) =>
      rises([box.idleRpm, box.gentleShiftRpm, box.limiterRpm]) &&
      box.gentleShiftRpm <= box.shiftRpm &&
      box.shiftRpm < box.limiterRpm,
    'idle, the gentle upshift, the flat-out upshift and the limiter must rise in that order',
  )

export const vehicleSchema = z
  .object({
    name: z.string().trim().min(1).max(MAX_NAME_LENGTH),
    body: z.object(numbers(VEHICLE_FIELDS.body)),
    power: z.discriminatedUnion('kind', [
      z.object({
        kind: z.literal('engine'),
        ...numbers(VEHICLE_FIELDS.engine),
        torqueMap: torqueMapSchema,
      }),
      z.object({ kind: z.literal('motor'), ...numbers(VEHICLE_FIELDS.motor) }),
    ]),
    /** With a motor it is virtual: it sets RPM and gear, and leaves the motion alone. */
    gearbox: gearboxSchema.optional(),
  })
  .refine(({ power, gearbox }) => power.kind === 'motor' || gearbox, 'an engine needs a gearbox')

export type Vehicle = z.infer<typeof vehicleSchema>
export type GearboxSpec = z.infer<typeof gearboxSchema>
export type TorqueMap = z.infer<typeof torqueMapSchema>

/** The text of a `.revvehicle` file, with each list of numbers on one line. */
export function formatVehicle(vehicle: Vehicle): string {
  const text = JSON.stringify({ format: FORMAT, version: VERSION, ...vehicle }, null, 2)
  return `${text.replace(/\[\n[\d\s.,e-]+\]/g, (list) => list.replace(/\s+/g, '').replaceAll(',', ', '))}\n`
}

export function parseVehicle(text: string): Vehicle {
  let document: { format?: unknown; version?: unknown } | null
  try {
    document = JSON.parse(text) as typeof document
  } catch (error) {
    throw new UserError(`this is not a Revsmith vehicle (${messageOf(error)}).`)
  }
  if (document?.format !== FORMAT) throw new UserError('this is not a Revsmith vehicle.')
  if (document.version !== VERSION)
    throw new UserError('the vehicle comes from a newer Revsmith. Update Revsmith to open it.')
  const { data, error } = vehicleSchema.safeParse(document)
  if (error) throw new UserError(`the vehicle is wrong at ${describeIssue(error)}.`)
  return data
}

/** Six gears for an electric vehicle, with the top one running out at its top speed. */
export function virtualGearboxFor({ power }: Vehicle): GearboxSpec {
  const [ratios, shiftRpm] = [[3.2, 2.2, 1.6, 1.25, 1, 0.85], 6500]
  const wheelRpm = power.kind === 'motor' ? power.topRpm / power.ratio : shiftRpm
  const finalRatio = clamp(rounded(shiftRpm / wheelRpm / ratios[5], 2), 0.1, 30)
  return {
    ratios,
    reverseRatio: 3.2,
    finalRatio,
    idleRpm: 900,
    launchRpm: 1500,
    gentleShiftRpm: 2800,
    shiftRpm,
    limiterRpm: 7000,
    torqueGapS: 0,
    glideS: 0.12,
  }
}

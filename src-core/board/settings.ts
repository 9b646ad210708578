import { z } from 'zod'
import { BUSES } from '../engine/constants.ts'
import { INPUT_NAMES, INPUTS, type InputName, type Signals } from '../vehicle/signals.ts'

const SETTINGS_VERSION = 1
export const MAX_CAN_MAPPINGS = 64

/** At or below this the fallback is silence. */
export const SILENT_FALLBACK_DB = -60

/** In the firmware's order. */
export const OUTPUTS = { shield: 'Audio shield', i2s: 'I2S DAC', mqs: 'MQS' } as const
export const INPUT_SOURCES = {
  potentiometers: 'Potentiometers',
  can: 'CAN bus',
  none: 'App only',
} as const

function keysOf<Key extends string>(items: Record<Key, string>): Key[] {
  return Object.keys(items) as Key[]
}

/** Bits of a CAN frame, numbered as in a DBC file. */
const fieldSchema = z.object({
  startBit: z.int().min(0).max(63),
  bitCount: z.int().min(1).max(32),
  bigEndian: z.boolean().default(false),
  signed: z.boolean().default(false),
})

/** signal = field × scale + offset, in the signal's own unit. For each signal, the first that matches a frame counts. */
const canMappingSchema = fieldSchema.extend({
  signal: z.enum(INPUT_NAMES),
  /** Its name in the DBC file, to show. */
  name: z.string().max(200),
  id: z.int().min(0).max(0x1fffffff),
  extended: z.boolean().default(false),
  scale: z.number(),
  offset: z.number(),
  /** The frame is known to carry no reading. */
  invalid: z.boolean().optional(),
  /** Only frames in which this field has this value count. */
  selector: fieldSchema.extend({ value: z.int().min(0).max(0xffffffff) }).optional(),
})

const rpmSchema = z.number().min(0).max(INPUTS.rpm.max)

/** How a board plays the patch with no computer attached. */
export const boardSettingsSchema = z.object({
  output: z.enum(keysOf(OUTPUTS)).default('shield'),
  bus: z.enum(BUSES).default('exterior'),
  inputs: z.enum(keysOf(INPUT_SOURCES)).default('potentiometers'),
  /** A2 sweeps speed, and RPM with it. A3 is the throttle. */
  potentiometers: z
    .object({
      topSpeedKmh: z.number().min(1).max(INPUTS.speed.max).default(200),
      lowestRpm: rpmSchema.default(800),
      highestRpm: rpmSchema.default(6000),
    })
    .prefault({}),
  can: z
    .object({
      bitRate: z.int().min(10_000).max(1_000_000).default(500_000),
      mappings: z.array(canMappingSchema).max(MAX_CAN_MAPPINGS).default([]),
    })
    .prefault({}),
  /** A signal that has not arrived for `afterS` fades to its value here, or to the patch's default. */
  fallback: z
    .object({
      afterS: z.number().min(0.1).max(60).default(0.5),
      fadeS: z.number().min(0).max(60).default(1),
      /** Applies once every signal has stopped. */
      levelDb: z.number().min(SILENT_FALLBACK_DB).max(0).default(0),
      signals: z.partialRecord(z.enum(INPUT_NAMES), z.number()).default({}),
    })
    .prefault({}),
})

export type BoardSettings = z.infer<typeof boardSettingsSchema>
export type CanMapping = z.infer<typeof canMappingSchema>
type Field = z.infer<typeof fieldSchema>

export const DEFAULT_BOARD_SETTINGS: BoardSettings = boardSettingsSchema.parse({})

function floatBits(value: number): number {
  return new Uint32Array(Float32Array.of(value).buffer)[0]
}

function fieldBits(field: Field | undefined): number {
  if (!field) return 0
  return field.startBit | (field.bitCount << 8) | (+field.bigEndian << 16) | (+field.signed << 24)
}

function potentiometerRow(signal: InputName, number: number, low: number, high: number): number[] {
  return [INPUTS[signal].slot, 0, number, 0, 0, 0, floatBits(high - low), floatBits(low)]
}

function canRow(mapping: CanMapping): number[] {
  const { signal, extended, id, selector, scale, invalid } = mapping
  const offset = invalid ? NaN : mapping.offset
  const fields = [fieldBits(mapping), fieldBits(selector), selector?.value ?? 0]
  return [INPUTS[signal].slot, extended ? 2 : 1, id, ...fields, floatBits(scale), floatBits(offset)]
}

function mappingRows({ inputs, potentiometers, can }: BoardSettings): number[][] {
  if (inputs !== 'potentiometers') return inputs === 'can' ? can.mappings.map(canRow) : []
  return [
    potentiometerRow('speed', 0, 0, potentiometers.topSpeedKmh),
    potentiometerRow('rpm', 0, potentiometers.lowestRpm, potentiometers.highestRpm),
    potentiometerRow('throttle', 1, 0, 100),
  ]
}

/** The BORD section, as src-firmware/settings.h reads it. */
export function packBoardSettings(patch: {
  board?: BoardSettings
  defaults: Signals
}): Uint32Array {
  const settings = patch.board ?? DEFAULT_BOARD_SETTINGS
  const { afterS, fadeS, levelDb, signals } = settings.fallback
  const rows = mappingRows(settings)
  return Uint32Array.of(
    SETTINGS_VERSION,
    keysOf(OUTPUTS).indexOf(settings.output),
    BUSES.indexOf(settings.bus),
    settings.inputs === 'can' ? settings.can.bitRate : 0,
    Math.round(afterS * 1000),
    Math.round(fadeS * 1000),
    floatBits(levelDb <= SILENT_FALLBACK_DB ? 0 : 10 ** (levelDb / 20)),
    INPUT_NAMES.length,
    rows.length,
    ...INPUT_NAMES.map((name) =>
      floatBits(signals[name] ?? patch.defaults[name] ?? INPUTS[name].initial),
    ),
    ...rows.flat(),
  )
}

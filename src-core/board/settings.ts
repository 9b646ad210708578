import { z } from 'zod'
import { BUSES } from '../engine/constants.ts'
import { INPUT_NAMES, INPUTS, type InputName, type Signals } from '../vehicle/signals.ts'
import { floatBits, mappingRows, switchRows } from './input-rows.ts'
import {
  CAN_TESTS,
  MAX_DEBOUNCE_MS,
  MAX_SWITCHES,
  SWITCH_PINS,
  SWITCHED,
  WHEN_LOST,
} from './switches.ts'

export const MAX_CAN_MAPPINGS = 64

/** At or below this the fallback is silence. */
export const SILENT_FALLBACK_DB = -60

/** In the firmware's order. */
export const OUTPUTS = { shield: 'Audio shield', i2s: 'I2S DAC', mqs: 'MQS', pwm: 'PWM' } as const
export const INPUT_SOURCES = {
  potentiometers: 'Potentiometers',
  can: 'CAN bus',
  none: 'App only',
} as const

export function keysOf<Key extends string>(items: Record<Key, unknown>): Key[] {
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

const switchedSchema = z.enum(keysOf(SWITCHED))

/** The pin has a pull-up, so a contact goes from it to ground. */
const pinSwitchSchema = z.object({
  signal: switchedSchema,
  from: z.literal('pin'),
  pin: z.literal(SWITCH_PINS),
  activeHigh: z.boolean().default(false),
  debounceMs: z.int().min(1).max(MAX_DEBOUNCE_MS).default(20),
})

/** `value` is in the DBC file's own unit. It does nothing until it has a source. */
const canSwitchSchema = z.object({
  signal: switchedSchema,
  from: z.literal('can'),
  source: canMappingSchema.omit({ signal: true, invalid: true }).optional(),
  test: z.enum(keysOf(CAN_TESTS)).default('equals'),
  value: z.number().default(1),
  whenLost: z.enum(keysOf(WHEN_LOST)).default('off'),
})

export const switchSchema = z.discriminatedUnion('from', [pinSwitchSchema, canSwitchSchema])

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
  /** They work beside any `inputs`. A signal is on while any of its switches is. */
  switches: z.array(switchSchema).max(MAX_SWITCHES).optional(),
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
export type Field = z.infer<typeof fieldSchema>
export type Switch = z.infer<typeof switchSchema>
export type CanSwitch = z.infer<typeof canSwitchSchema>
export type CanSource = NonNullable<CanSwitch['source']>

export const DEFAULT_BOARD_SETTINGS: BoardSettings = boardSettingsSchema.parse({})

export function listensToCan({ inputs, switches = [] }: BoardSettings): boolean {
  return inputs === 'can' || switches.some(({ from }) => from === 'can')
}

/** The BORD section, as src-firmware/settings.h reads it, in the oldest version that can hold it. */
export function packBoardSettings(patch: {
  board?: BoardSettings
  defaults: Signals
}): Uint32Array {
  const settings = patch.board ?? DEFAULT_BOARD_SETTINGS
  const { afterS, fadeS, levelDb, signals } = settings.fallback
  const fallback = (name: InputName): number =>
    signals[name] ?? patch.defaults[name] ?? INPUTS[name].initial
  const forwardGear = fallback('gear') < 0 ? INPUTS.gear.initial : fallback('gear')
  const rows = mappingRows(settings)
  const switches = (settings.switches ?? []).flatMap((rule) => switchRows(rule, forwardGear))
  const version = switches.length > 0 || settings.output === 'pwm' ? 2 : 1
  return Uint32Array.of(
    version,
    keysOf(OUTPUTS).indexOf(settings.output),
    BUSES.indexOf(settings.bus),
    listensToCan(settings) ? settings.can.bitRate : 0,
    Math.round(afterS * 1000),
    Math.round(fadeS * 1000),
    floatBits(levelDb <= SILENT_FALLBACK_DB ? 0 : 10 ** (levelDb / 20)),
    INPUT_NAMES.length,
    rows.length,
    ...INPUT_NAMES.map(fallback).map(floatBits),
    ...rows.flat(),
    ...(version >= 2 ? [switches.length, ...switches.flat()] : []),
  )
}

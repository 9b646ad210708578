// A board's inputs as words: RsMapping and RsSwitch of src-firmware/settings.h.
import { rounded } from '../quantity.ts'
import { INPUTS, type InputName } from '../vehicle/signals.ts'
import type { BoardSettings, CanMapping, CanSource, CanSwitch, Field, Switch } from './settings.ts'
import { SWITCHED, WHEN_LOST } from './switches.ts'

const SOURCES = { potentiometer: 0, can: 1, extendedCan: 2, pin: 3 }

export function floatBits(value: number): number {
  return new Uint32Array(Float32Array.of(value).buffer)[0]
}

function fieldBits(field: Field | undefined): number {
  if (!field) return 0
  return field.startBit | (field.bitCount << 8) | (+field.bigEndian << 16) | (+field.signed << 24)
}

function wireRow(
  signal: InputName,
  source: number,
  id: number,
  low: number,
  high: number,
): number[] {
  return [INPUTS[signal].slot, source, id, 0, 0, 0, floatBits(high - low), floatBits(low)]
}

function canRow(mapping: CanMapping): number[] {
  const { signal, extended, id, selector, scale, invalid } = mapping
  const source = extended ? SOURCES.extendedCan : SOURCES.can
  const offset = invalid ? NaN : mapping.offset
  const fields = [fieldBits(mapping), fieldBits(selector), selector?.value ?? 0]
  return [INPUTS[signal].slot, source, id, ...fields, floatBits(scale), floatBits(offset)]
}

export function mappingRows({ inputs, potentiometers, can }: BoardSettings): number[][] {
  if (inputs !== 'potentiometers') return inputs === 'can' ? can.mappings.map(canRow) : []
  return [
    wireRow('speed', SOURCES.potentiometer, 0, 0, potentiometers.topSpeedKmh),
    wireRow('rpm', SOURCES.potentiometer, 0, potentiometers.lowestRpm, potentiometers.highestRpm),
    wireRow('throttle', SOURCES.potentiometer, 1, 0, 100),
  ]
}

/** The board compares raw fields, which are whole numbers, so no rounding of a scale can upset a test. */
function rawRange({ test, value }: CanSwitch, { scale, offset }: CanSource): number[] {
  const raw = rounded((value - offset) / scale, 6)
  if (test === 'equals' || test === 'differs') return [Math.round(raw), Math.round(raw)]
  const rises = scale > 0
  return (test === 'above') === rises
    ? [Math.floor(raw) + 1, Infinity]
    : [-Infinity, Math.ceil(raw) - 1]
}

export function switchRows(rule: Switch, forwardGear: number): number[][] {
  const { signal } = rule
  const [off, on] = [signal === 'gear' ? forwardGear : 0, SWITCHED[signal].on]
  if (rule.from === 'pin') {
    const level = floatBits(+rule.activeHigh)
    return [
      [...wireRow(signal, SOURCES.pin, rule.pin, off, on), level, level, 0, rule.debounceMs, 0],
    ]
  }
  if (!rule.source) return []
  const mapping = canRow({ ...rule.source, signal, scale: on - off, offset: off })
  const range = rawRange(rule, rule.source).map(floatBits)
  return [
    [
      ...mapping,
      ...range,
      +(rule.test === 'differs'),
      0,
      Object.keys(WHEN_LOST).indexOf(rule.whenLost),
    ],
  ]
}

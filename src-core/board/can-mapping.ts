// Turns a DBC file's signals into what the board needs to decode them.
import { UserError } from '../errors.ts'
import type { CanField, DbcSignal } from '../vehicle/can/dbc.ts'
import { decodeSignal } from '../vehicle/can/decode.ts'
import { guessCanSignals } from '../vehicle/can/guess.ts'
import { unitScale } from '../vehicle/logs/units.ts'
import { valueOfWord } from '../vehicle/logs/words.ts'
import { INPUTS, type InputName } from '../vehicle/signals.ts'
import { MAX_CAN_MAPPINGS, type CanMapping, type CanSource, type CanSwitch } from './settings.ts'
import { SWITCHED } from './switches.ts'

const MEANS_INVALID = /invalid|error|not ?avail|^sna$/i

function fieldOf({ startBit, bitCount, bigEndian, signed }: CanField): CanField {
  return { startBit, bitCount, bigEndian, signed }
}

function fitsTheBoard(source: DbcSignal, field: CanField): boolean {
  const plain = { ...source, ...fieldOf(field), selectors: [] }
  return (
    field.bitCount >= 1 &&
    field.bitCount <= 32 &&
    !Number.isNaN(decodeSignal(plain, new Uint8Array(8)))
  )
}

function obstacleInField(source: DbcSignal): string | undefined {
  if (source.float) return 'it is a floating-point field'
  if (![source, ...source.selectors].every((field) => fitsTheBoard(source, field)))
    return 'it is longer than 32 bits, or lies beyond a classic frame’s 8 bytes'
  if (source.selectors.length > 1) return 'it is multiplexed more than once'
  const isSpread = source.selectors
    .flatMap(({ ranges }) => ranges)
    .some(([low, high]) => high - low >= MAX_CAN_MAPPINGS)
  return isSpread ? 'it is in too many multiplexed groups' : undefined
}

function obstacleIn(signal: InputName, source: DbcSignal): string | undefined {
  const wrongUnit = `${source.unit} is no unit of ${INPUTS[signal].label.toLowerCase()}`
  return obstacleInField(source) ?? (scaleOf(signal, source) === undefined ? wrongUnit : undefined)
}

function refuse({ name }: DbcSignal, obstacle: string | undefined): void {
  if (obstacle)
    throw new UserError(`The board cannot take ${name}: ${obstacle}. Choose another signal.`)
}

/** One for each multiplexed group that it is in. */
function placesOf(source: DbcSignal): CanSource[] {
  const { name, id, extended, scale, offset, selectors } = source
  const place = { ...fieldOf(source), name: name.slice(0, 200), id, extended, scale, offset }
  if (selectors.length === 0) return [place]
  return selectors[0].ranges.flatMap(([low, high]) =>
    Array.from({ length: high - low + 1 }, (_, step) => ({
      ...place,
      selector: { ...fieldOf(selectors[0]), value: (low + step) >>> 0 },
    })),
  )
}

/** A pedal's switch stands for its whole travel. */
function scaleOf(signal: InputName, { unit, bitCount }: DbcSignal): number | undefined {
  return bitCount === 1 && INPUTS[signal].unit === '%' ? 100 : unitScale(signal, unit)
}

/** Raw values whose labels mean something other than their numbers: "R" for a gear, or "invalid". */
function labelledRows(row: CanMapping, source: DbcSignal): CanMapping[] {
  return Object.entries(source.labels).flatMap(([raw, label]): CanMapping[] => {
    const only = {
      ...row,
      scale: 0,
      offset: 0,
      selector: { ...fieldOf(source), value: Number(raw) >>> 0 },
    }
    if (MEANS_INVALID.test(label)) return [{ ...only, invalid: true }]
    const value = row.signal === 'brake' ? undefined : valueOfWord(row.signal, label)
    return value === undefined || value === Number(raw) * row.scale + row.offset
      ? []
      : [{ ...only, offset: value }]
  })
}

function rowsFor(signal: InputName, source: DbcSignal): CanMapping[] {
  refuse(source, obstacleIn(signal, source))
  const unit = scaleOf(signal, source) as number
  const rows = placesOf(source).map((place) => ({
    ...place,
    signal,
    scale: place.scale * unit,
    offset: place.offset * unit,
  }))
  return source.selectors.length === 0 ? [...labelledRows(rows[0], source), ...rows] : rows
}

/** The values that the DBC file names, in the signal's own unit. */
export function labelledValues({
  labels,
  scale,
  offset,
}: DbcSignal): [value: number, label: string][] {
  return Object.entries(labels).map(([raw, label]) => [
    Number((Number(raw) * scale + offset).toPrecision(12)),
    label,
  ])
}

/** Where a label tells which value means on, as "R" does for reverse, the switch tests for that. */
export function switchFrom(rule: CanSwitch, source: DbcSignal): CanSwitch {
  refuse(source, obstacleInField(source))
  const places = placesOf(source)
  refuse(source, places.length > 1 ? 'it is in several multiplexed groups' : undefined)
  const on = rule.signal === 'gear' ? SWITCHED.gear.on : 1
  const named = labelledValues(source).find(([, label]) => valueOfWord(rule.signal, label) === on)
  return { ...rule, source: places[0], ...(named && { test: 'equals', value: named[0] }) }
}

/** Takes one of the vehicle's signals from a DBC signal, or with none from nowhere. */
export function mapSignal(
  mappings: readonly CanMapping[],
  signal: InputName,
  source: DbcSignal | undefined,
): CanMapping[] {
  const all = [
    ...mappings.filter((row) => row.signal !== signal),
    ...(source ? rowsFor(signal, source) : []),
  ]
  if (all.length > MAX_CAN_MAPPINGS)
    throw new UserError(
      `The board has room for ${MAX_CAN_MAPPINGS} CAN rules, and ${source?.name} would make ${all.length}. Clear another signal first.`,
    )
  return all
}

/** A start, for the user to check: the three signals that most sounds follow, where the names tell. */
export function guessMappings(dbc: readonly DbcSignal[]): CanMapping[] {
  const guesses = guessCanSignals(dbc)
  return (['speed', 'throttle', 'rpm'] as const).reduce<CanMapping[]>((mappings, signal) => {
    const source = guesses[signal]
    return source && !obstacleIn(signal, source) ? mapSignal(mappings, signal, source) : mappings
  }, [])
}

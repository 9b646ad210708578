import { UserError } from '../../errors.ts'
import { firstFew } from '../../quantity.ts'
import { nameKey } from '../../table/cells.ts'
import { quoted } from '../../text.ts'
import { INPUT_NAMES, INPUTS } from '../signals.ts'
import type { LogMap, MappedName } from './log.ts'
import { findUnit } from './units.ts'

export const MAPPED_NAMES: readonly MappedName[] = ['time', ...INPUT_NAMES]
export const NO_CHANNEL = 'none'

const MOST_LISTED = 12

/** Reads "rpm=EMS11.N,speed=3:mph". A column's name may hold commas. */
export function parseMap(text: string, earlier: LogMap = {}): LogMap {
  const map = { ...earlier }
  for (const pair of text.split(/,(?=\s*\w+\s*=)/)) {
    const [, given = pair, source = ''] = /^([^=]*)=(.*)$/s.exec(pair) ?? []
    const name = MAPPED_NAMES.find((known) =>
      [known, known === 'time' ? 'time_s' : INPUTS[known].column]
        .map(nameKey)
        .includes(nameKey(given)),
    )
    if (!name)
      throw new UserError(
        `There is no signal ${quoted(given)}. Choose from ${MAPPED_NAMES.join(', ')}.`,
      )
    if (source.trim() === '')
      throw new UserError(`Give ${name} a column's name or number, or MESSAGE.SIGNAL.`)
    map[name] = source.trim()
  }
  return map
}

/** Parts "Speed:mph". A colon that no unit follows belongs to the name. */
export function splitSource(signal: MappedName, source: string): { name: string; unit?: string } {
  const colon = source.lastIndexOf(':')
  const unit = colon < 0 ? undefined : findUnit(signal, source.slice(colon + 1))
  return { name: unit ? source.slice(0, colon).trim() : source, unit }
}

export function listNames(names: readonly string[]): string {
  return firstFew(names.map(quoted), MOST_LISTED)
}

interface Named {
  name: string
  number?: number
}

/** By its name, its number, its name in any case, or its name without the unit or the CAN message. */
export function findNamed<Item extends Named>(items: readonly Item[], wanted: string): Item[] {
  const key = nameKey(wanted)
  const tests: ((item: Item) => boolean)[] = [
    ({ name }) => name === wanted,
    ({ number }) => String(number) === wanted,
    ({ name }) => nameKey(name) === key,
    ({ name }) => nameKey(name.replace(/\s*[([][^()[\]]*[)\]]$/, '')) === key,
    ({ name }) => nameKey(name.replace(/^\w+\./, '')) === key,
  ]
  return tests.map((test) => items.filter(test)).find((found) => found.length > 0) ?? []
}

export function requireNamed<Item extends Named>(
  items: readonly Item[],
  wanted: string,
  cure: string,
): Item {
  const found = findNamed(items, wanted)
  if (found.length === 1) return found[0]
  if (found.length > 1) {
    const names = found.map(({ name, number }) => (number ? `${number} (${quoted(name)})` : name))
    throw new UserError(
      `${quoted(wanted)} could be ${names.slice(0, MOST_LISTED).join(' or ')}. ${cure}`,
    )
  }
  throw new UserError(
    `the log has no ${quoted(wanted)}. It has ${listNames(items.map(({ name }) => name))}.`,
  )
}

import { nameKey } from '../../table/cells.ts'
import type { MappedName } from './log.ts'

interface Unit {
  spelling: RegExp
  scale: number
}

function unit(spellings: string, scale: number): Unit {
  return { spelling: new RegExp(`^(${spellings})$`, 'u'), scale }
}

const PEDAL = {
  '%': unit('%|pct|perc|percent|percentage|prozent', 1),
  fraction: unit('fraction|frac|ratio|01', 100),
}

/** By the name that messages and menus use. The first of each is Revsmith's own. */
export const UNITS: Partial<Record<MappedName, Record<string, Unit>>> = {
  time: {
    s: unit('s|secs?|seconds?|sek|sekunden|secondes|segundos|с|сек|秒', 1),
    ms: unit('ms|msecs?|millis|milliseconds?|мс', 1e-3),
    µs: unit('[uμ]s|usecs?|micros|microseconds?', 1e-6),
    ns: unit('ns|nanos|nanoseconds?', 1e-9),
    min: unit('mins?|minutes?|мин', 60),
    h: unit('h|hrs?|hours?', 3600),
    days: unit('days?', 86_400),
  },
  speed: {
    'km/h': unit('km(p|per)?h(r|our|1)?|kph|kmu|kilomet(er|re)s?(per)?hour|кмч', 1),
    mph: unit('mph|mi(les?)?(per)?h(r|our)?|мильч', 1.609344),
    'm/s': unit('m(p|per)?s(ec|1)?|met(er|re)s?(per)?sec(ond)?|мс', 3.6),
    knots: unit('kn|kts?|knots?', 1.852),
    'ft/s': unit('ftp?s|fps|feet(per)?second', 1.09728),
  },
  rpm: {
    rpm: unit('rpm|(1|r|u|t|tr|revs?|giri)(per)?min(ute)?|min1|minutinver|upm|обмин', 1),
    'rad/s': unit('rad(p|per)?s(ec)?', 30 / Math.PI),
    'rev/s': unit('rps|revs?(per)?s(ec)?', 60),
    krpm: unit('krpm|(rpm)?x1000(rpm)?', 1000),
  },
  throttle: PEDAL,
  brake: PEDAL,
  steering: { deg: unit('degs?|degrees?|grad', 1), rad: unit('rad|radians?', 180 / Math.PI) },
}

function unitKey(text: string): string {
  return nameKey(text.replace(/[°º]/, 'deg').replace(/^unit_/i, ''))
}

/** The unit's name in UNITS, however it is spelt. */
export function findUnit(signal: MappedName, text: string): string | undefined {
  const key = unitKey(text)
  return Object.entries(UNITS[signal] ?? {}).find(([, { spelling }]) => spelling.test(key))?.[0]
}

/** What turns a value in this unit into the signal's own. Undefined if the unit does not fit it. */
export function unitScale(signal: MappedName, text: string): number | undefined {
  if (!UNITS[signal] || unitKey(text) === '') return 1
  return UNITS[signal][findUnit(signal, text) ?? '']?.scale
}

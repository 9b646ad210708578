export const DAY_S = 86_400

/** A clock reading. `seconds` counts from midnight, at Greenwich if it states a zone. */
export interface Stamp {
  seconds: number
  /** What stands around the time, or empty. */
  date: string
  /** As in 12:30, which could be hours and minutes or minutes and seconds. It is read as the latter. */
  isShort: boolean
}

const TIME = /(?<![\d:])(\d{1,4}):(\d\d?)(?::(\d\d?))?(?:[.,:](\d+))?(?:\s*([ap])\.?m\b\.?)?/i
const ZONE = /^\s*(?:z\b|(?:gmt|utc)?\s*([+-])(\d\d?)(?::?(\d\d))?\b)/i
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')

export function parseStamp(cell: string): Stamp | undefined {
  const time = TIME.exec(cell)
  if (!time) return undefined
  const [whole, first, second, third, fraction, half] = time
  const after = cell.slice(time.index + whole.length)
  const [zone = '', sign = '+', zoneHours = '0', zoneMinutes = '0'] = ZONE.exec(after) ?? []
  const date = `${cell.slice(0, time.index).replace(/T$/i, '')} ${after.slice(zone.length)}`.trim()
  if (Number(second) > 59 || Number(third) > 60) return undefined

  const hasHours = third !== undefined || half !== undefined || date !== ''
  const hours = half ? (Number(first) % 12) + (/p/i.test(half) ? 12 : 0) : Number(first)
  const wholeS = hasHours
    ? 3600 * hours + 60 * Number(second) + Number(third ?? 0)
    : 60 * hours + Number(second)
  const zoneS = Number(`${sign}1`) * (3600 * Number(zoneHours) + 60 * Number(zoneMinutes))
  return {
    seconds: wholeS + Number(`0.${fraction ?? 0}`) - zoneS,
    date,
    isShort: !hasHours && !fraction,
  }
}

/** The day's number under each order that dates are written in, or NaN. */
function dayNumbers(date: string): number[] {
  const numbers = date.match(/\d+/g)?.map(Number) ?? []
  const month = MONTHS.findIndex((name) => date.toLowerCase().includes(name)) + 1
  const [a, b, c] = month > 0 ? [numbers[0], month, numbers[1] ?? 2000] : numbers
  return [
    [c, b, a],
    [c, a, b],
    [a, b, c],
  ].map(([year, m, day]) =>
    m <= 12 && day <= 31
      ? Date.UTC(year < 100 ? 2000 + year : year, m - 1, day) / (1000 * DAY_S)
      : NaN,
  )
}

/** 01/02 and 02/02 are a day or a month apart. A drive does not pause for a month, so the nearer counts. */
export function daysBetween(from: string, to: string): number | undefined {
  const later = dayNumbers(to)
  const gaps = dayNumbers(from).map((day, order) => later[order] - day)
  return gaps.filter(Number.isFinite).sort((a, b) => Math.abs(a) - Math.abs(b))[0]
}

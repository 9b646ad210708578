import { UserError } from '../errors.ts'
import { evaluateCurve } from '../patch/curve.ts'
import { nameKey } from '../table/cells.ts'
import { numberColumn } from '../table/numbers.ts'
import { readTable, type Table } from '../table/table.ts'
import { MAX_CURVE_POINTS, type Response } from './path.ts'

/** A curve that peaks above this is a measured sound pressure, not a gain. */
const HIGHEST_GAIN_DB = 40

function columnsOf({ names, units }: Table): [hz: number, level: number] {
  const keys = names.map((name, column) => nameKey(name + (units[column] ?? '')))
  const hz = Math.max(
    0,
    keys.findIndex((key) => /^f$|freq|hz$/.test(key)),
  )
  const level = keys.findIndex((key, i) => i !== hz && /db|gain|level|spl|mag|response/.test(key))
  if (keys.length < 2)
    throw new UserError('a response needs two columns: frequency in Hz, and level in dB.')
  return [hz, level >= 0 ? level : hz === 0 ? 1 : 0]
}

/** In order of frequency, with the lines of the rows that lack a number. */
function readPoints(table: Table): { points: [number, number][]; gaps: number[] } {
  const columns = columnsOf(table)
  const [hz, level] = columns.map((column) => numberColumn(table, column))
  const heading = `${table.names[columns[0]]} ${table.units[columns[0]] ?? ''}`
  const points = table.lines.flatMap((line, row): [number, number][] => {
    const scale = /khz/i.test(hz.units[row] || heading) || hz.units[row] === 'k' ? 1000 : 1
    const [atHz, levelDb] = [scale * hz.values[row], level.values[row]]
    if (atHz < 0 || atHz > 1e6 || Math.abs(levelDb) > 200)
      throw new UserError(`line ${line}: give a frequency in Hz and a level within ±200 dB.`)
    return atHz > 0 && !Number.isNaN(levelDb) ? [[atHz, levelDb]] : []
  })
  const gaps = table.lines.filter((_, row) => Number.isNaN(hz.values[row] + level.values[row]))
  return { points: points.sort(([a], [b]) => a - b), gaps }
}

/** From a table of frequency and level. A curve in dB SPL is taken relative to its level at 1 kHz. */
export function parseResponseCurve(
  text: string,
  name: string,
): { response: Response; warnings: string[] } {
  // REW and FRD files mark their remarks with a star.
  const table = readTable(text.replace(/^\*.*/gm, ''))
  const { points: all, gaps } = readPoints(table)
  const warnings =
    gaps.length > 0
      ? [
          `${name}: left out ${gaps.length} of the rows, which lack a number. The first is line ${gaps[0]}.`,
        ]
      : []
  if (all.length < 2 || all[0][0] === all[all.length - 1][0])
    throw new UserError('a response needs a level at two frequencies or more.')
  const at = (hz: number): number => evaluateCurve({ shape: 'linear', points: all }, hz)
  const [lowHz, highHz] = [all[0][0], all[all.length - 1][0]]
  const points =
    all.length <= MAX_CURVE_POINTS
      ? all
      : Array.from({ length: MAX_CURVE_POINTS / 4 }, (_, i): [number, number] => {
          const hz = lowHz * (highHz / lowHz) ** (i / (MAX_CURVE_POINTS / 4 - 1))
          return [hz, at(hz)]
        })
  if (points.every(([, levelDb]) => levelDb <= HIGHEST_GAIN_DB))
    return { response: { kind: 'curve', name, points }, warnings }
  const offsetDb = at(1000)
  return {
    response: { kind: 'curve', name, points: points.map(([hz, db]) => [hz, db - offsetDb]) },
    warnings: [
      ...warnings,
      `${name}: the levels look like dB SPL, so they count from the ${offsetDb.toFixed(1)} dB at 1 kHz.`,
    ],
  }
}

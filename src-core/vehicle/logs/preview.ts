import { UserError } from '../../errors.ts'
import { nameKey } from '../../table/cells.ts'
import { frameReaderFor } from '../can/formats.ts'
import { deriveSignals, type DerivedDrive } from '../derive.ts'
import { INPUT_NAMES } from '../signals.ts'
import type { Vehicle } from '../vehicle.ts'
import type { Log, LogMap, MappedName } from './log.ts'
import { driveOfLog, findTrack, openLog, sourceOf, type LogOptions } from './read-log.ts'

/** All that the import dialog shows. It has a result only once there is nothing left to ask. */
export interface LogPreview {
  /** The file's first lines. */
  start: string[]
  needsDbc: boolean
  /** The same for all logs with the same columns. */
  layout: string
  isRemembered: boolean
  channels: string[]
  clocks: string[]
  /** What the user chose, now or for an earlier log. */
  map: LogMap
  /** What was used, whether chosen or guessed. */
  mapping: LogMap
  questions: Partial<Record<MappedName | 'log', string>>
  notes: string[]
  result?: DerivedDrive
}

export interface PreviewOptions extends LogOptions {
  vehicle: Vehicle
  /** By layout. */
  remembered: Record<string, LogMap>
  /** Shortens a list of names to a layout's key. */
  digest(text: string): string
}

const START_LINES = 6
const START_COLUMNS = 400

function choicesOf(names: string[]): string[] {
  return names.map((name, index) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : String(index + 1),
  )
}

/** Tries each signal alone, so that one open question does not hide the other guesses. */
function survey(log: Log, map: LogMap): Pick<LogPreview, 'mapping' | 'questions'> {
  const found: ReturnType<typeof survey> = { mapping: {}, questions: {} }
  for (const name of ['time', ...INPUT_NAMES] as const) {
    try {
      const track = name === 'time' ? undefined : findTrack(name, log, map, [])
      if (name === 'time' || track)
        found.mapping[name] = track ? sourceOf(track, log) : log.clock().source
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      found.questions[name] = error.message
      if (name === 'time') break
    }
  }
  return found
}

export function previewLog(text: string, options: PreviewOptions): LogPreview {
  const start = text
    .slice(0, 2 ** 16)
    .split(/\r\n?|\n/, START_LINES)
    .map((line) => line.slice(0, START_COLUMNS))
  const needsDbc = !options.dbc && frameReaderFor(text) !== undefined
  const blank = {
    start,
    needsDbc,
    layout: '',
    isRemembered: false,
    channels: [],
    clocks: [],
    map: {},
    mapping: {},
    questions: {},
    notes: [],
  }
  if (needsDbc) return blank

  const opened = openLog(text, { ...options, means: 'dialog' })
  const names = opened.channels.map(({ name }) => name)
  const layout = options.digest(names.map(nameKey).sort().join())
  const remembered = options.map ? undefined : options.remembered[layout]
  const map = options.map ?? remembered ?? {}
  const log = remembered ? openLog(text, { ...options, map, means: 'dialog' }) : opened
  const preview = {
    ...blank,
    layout,
    map,
    isRemembered: remembered !== undefined,
    channels: choicesOf(names),
    clocks: choicesOf(log.columns),
  }
  try {
    const { drive, mapping, notes } = driveOfLog(log, { map })
    return { ...preview, mapping, notes, result: deriveSignals(drive, options.vehicle) }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    const { mapping, questions } = survey(log, map)
    return {
      ...preview,
      mapping,
      questions: Object.keys(questions).length > 0 ? questions : { log: error.message },
    }
  }
}

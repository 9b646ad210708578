import { UserError } from '../../errors.ts'
import { openCanLog } from '../can/can-log.ts'
import type { DbcSignal } from '../can/dbc.ts'
import { frameReaderFor } from '../can/formats.ts'
import type { Drive } from '../drive.ts'
import { INPUT_NAMES, type InputName } from '../signals.ts'
import { guessTrack } from './guess.ts'
import type { Log, LogMap } from './log.ts'
import { listNames, NO_CHANNEL, requireNamed, splitSource } from './map.ts'
import { mergeTracks, spreadStamps, withoutStairs, type Points } from './merge.ts'
import { FIT } from './names.ts'
import { openTableLog } from './table-log.ts'
import { channelFit, readTrack, type Track } from './track.ts'

export interface LogOptions {
  map?: LogMap
  dbc?: readonly DbcSignal[]
  /** The only signals to look for. */
  needs?: readonly InputName[]
}

export interface ReadLog {
  drive: Drive
  /** Where each signal came from, as `--map` would say it. */
  mapping: LogMap
  /** What was assumed or left out. */
  notes: string[]
}

export function openLog(text: string, { map = {}, dbc }: LogOptions): Log {
  const reader = frameReaderFor(text)
  if (!reader) return openTableLog(text, map)
  if (!dbc)
    throw new UserError(
      'this is a CAN log. Name the DBC file that describes its frames with --dbc.',
    )
  return openCanLog(text, reader, dbc)
}

/** The user's choice for this signal, or else a guess among the channels that they have not chosen. */
export function findTrack(
  signal: InputName,
  log: Log,
  map: LogMap,
  notes: string[],
): Track | undefined {
  const chosen = (name: InputName): string | undefined =>
    map[name] === undefined || map[name].toLowerCase() === NO_CHANNEL
      ? undefined
      : splitSource(name, map[name]).name
  const [source, name] = [map[signal], chosen(signal)]
  if (source !== undefined)
    return name === undefined
      ? undefined
      : readTrack(signal, requireNamed(log.channels, name), splitSource(signal, source).unit)
  const taken = INPUT_NAMES.flatMap((other) => chosen(other) ?? []).map((other) =>
    requireNamed(log.channels, other),
  )
  return guessTrack(
    signal,
    log,
    log.channels.filter((channel) => !taken.includes(channel)),
    notes,
  )
}

export function sourceOf({ channel, unit }: Track, { channels }: Log): string {
  const isShared = channels.some((other) => other !== channel && other.name === channel.name)
  return `${isShared ? channel.number : channel.name}${unit && `:${unit}`}`
}

function noSignal({ kind, channels, headerLine }: Log, wanted: readonly InputName[]): UserError {
  const what = wanted.length === 1 ? wanted[0] : 'speed, throttle or RPM'
  const names = listNames(channels.filter(({ isEmpty }) => !isEmpty).map(({ name }) => name))
  const advice = kind === 'can' ? 'MESSAGE.SIGNAL' : 'NAME or by column number, as in rpm=10'
  return new UserError(
    `line ${headerLine}: no ${kind === 'can' ? 'signal' : 'column'} is known to hold ${what}. Choose from ${names || 'those with readings'} with --map rpm=${advice}.`,
  )
}

function pointsOf(signal: InputName, track: Track, isOwnFormat: boolean): Points {
  const setsPitch = signal === 'speed' || signal === 'rpm'
  const points = {
    timeS: spreadStamps(track.timeS),
    values: setsPitch ? track.values.map(Math.abs) : track.values,
  }
  return setsPitch && !isOwnFormat ? withoutStairs(points) : points
}

export function driveOfLog(log: Log, { map = {}, needs = INPUT_NAMES }: LogOptions): ReadLog {
  const notes: string[] = []
  const tracks = new Map<InputName, Track>()
  for (const signal of needs) {
    const track = findTrack(signal, log, map, notes)
    if (track) tracks.set(signal, track)
  }
  if (tracks.size === 0) throw noSignal(log, needs)

  const clock = log.clock()
  const isOwnFormat =
    clock.source === 'time_s' &&
    [...tracks].every(([signal, { channel }]) => channelFit(signal, channel).fit === FIT.own)
  const points = new Map(
    [...tracks].map(([signal, track]) => [signal, pointsOf(signal, track, isOwnFormat)]),
  )
  const speed = tracks.get('speed')
  if (speed?.values.some((value) => value < -1) && !tracks.has('gear')) {
    points.set('gear', {
      timeS: spreadStamps(speed.timeS),
      values: speed.values.map((value) => (value < 0 ? -1 : 1)),
    })
    notes.push('Negative speed was read as reverse gear.')
  }
  const sources = [...tracks].map(([signal, track]) => [signal, sourceOf(track, log)])
  return {
    drive: mergeTracks(points, clock),
    mapping: {
      ...(log.kind !== 'can' && { time: clock.source }),
      ...(Object.fromEntries(sources) as LogMap),
    },
    notes: [...clock.notes, ...[...tracks.values()].flatMap((track) => track.notes), ...notes],
  }
}

/** Reads a drive CSV, a logger's table or a CAN log. Signals that it does not hold are left out. */
export function readLog(text: string, options: LogOptions = {}): ReadLog {
  return driveOfLog(openLog(text, options), options)
}

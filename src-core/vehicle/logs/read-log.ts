import { UserError } from '../../errors.ts'
import { openCanLog } from '../can/can-log.ts'
import type { DbcSignal } from '../can/dbc.ts'
import { frameReaderFor } from '../can/formats.ts'
import type { Drive } from '../drive.ts'
import { INPUT_NAMES, type InputName } from '../signals.ts'
import { ADVICE, type Means } from './advice.ts'
import { guessTrack } from './guess.ts'
import type { Channel, Log, LogMap } from './log.ts'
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
  /** What the messages tell the user to reach for. */
  means?: Means
}

export interface ReadLog {
  drive: Drive
  /** Where each signal came from, as `--map` would say it. */
  mapping: LogMap
  /** What was assumed or left out. */
  notes: string[]
}

export function openLog(text: string, { map = {}, dbc, means = 'flags' }: LogOptions): Log {
  const advice = ADVICE[means]
  const reader = frameReaderFor(text)
  if (!reader) return openTableLog(text, map, advice)
  if (!dbc)
    throw new UserError(
      'this is a CAN log. Name the DBC file that describes its frames with --dbc.',
    )
  return { ...openCanLog(text, reader, dbc), advice }
}

/** The channel that the user chose for this signal, if they chose one. */
function chosenChannel(signal: InputName, log: Log, map: LogMap): Channel | undefined {
  const source = map[signal]
  if (source === undefined || source.toLowerCase() === NO_CHANNEL) return undefined
  return requireNamed(log.channels, splitSource(signal, source).name, log.advice.source(signal))
}

/** The user's choice for this signal, or else a guess among the channels that they have not chosen. */
export function findTrack(
  signal: InputName,
  log: Log,
  map: LogMap,
  notes: string[],
): Track | undefined {
  const [source, chosen] = [map[signal], chosenChannel(signal, log, map)]
  if (source !== undefined)
    return chosen && readTrack(signal, chosen, log.advice, splitSource(signal, source).unit)
  const taken = INPUT_NAMES.map((other) => chosenChannel(other, log, map))
  return guessTrack(
    signal,
    log,
    log.channels.filter((channel) => !taken.includes(channel)),
    notes,
  )
}

/** For a signal that was not found: the channel that should have held it, and has no readings. */
function emptyChannel(signal: InputName, log: Log, map: LogMap): Channel | undefined {
  if (map[signal] !== undefined) return chosenChannel(signal, log, map)
  return log.channels.find(
    (channel) => channel.isEmpty && channelFit(signal, channel).fit >= FIT.pedal,
  )
}

export function sourceOf({ channel, unit }: Track, { channels }: Log): string {
  const isShared = channels.some((other) => other !== channel && other.name === channel.name)
  return `${isShared ? channel.number : channel.name}${unit && `:${unit}`}`
}

function noSignal(log: Log, wanted: readonly InputName[], empty: readonly string[]): UserError {
  const what = wanted.length === 1 ? wanted[0] : 'speed, throttle or RPM'
  const noun = log.kind === 'can' ? 'signal' : 'column'
  const fault =
    empty.length > 0
      ? `there are no readings in ${listNames(empty)}, and no other ${noun}`
      : `no ${noun}`
  const names = listNames(log.channels.filter(({ isEmpty }) => !isEmpty).map(({ name }) => name))
  return new UserError(
    `line ${log.headerLine}: ${fault} is known to hold ${what}. ${names && `The log has ${names}. `}${log.advice.source('rpm')}`,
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
  const empty = needs
    .filter((signal) => !tracks.has(signal))
    .flatMap((signal) => emptyChannel(signal, log, map)?.name ?? [])
  if (tracks.size === 0) throw noSignal(log, needs, empty)
  if (empty.length > 0) notes.push(`Left out ${listNames(empty)}, with no readings.`)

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

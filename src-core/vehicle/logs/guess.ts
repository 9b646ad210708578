import { messageOf, UserError } from '../../errors.ts'
import { mean } from '../../statistics.ts'
import { nameKey } from '../../table/cells.ts'
import { quoted } from '../../text.ts'
import { rangeOf } from '../rows.ts'
import type { InputName } from '../signals.ts'
import type { Channel, Log } from './log.ts'
import { listNames } from './map.ts'
import { FIT } from './names.ts'
import { channelFit, readTrack, type Track } from './track.ts'
import { findUnit, unitScale } from './units.ts'

const MAIN_SIGNALS: readonly InputName[] = ['speed', 'throttle', 'rpm']
/** Two channels whose peaks and means are this close measure the same thing. */
const AGREEMENT = 0.1

interface Candidate {
  channel: Channel
  fit: number
  hasUnit: boolean
}

/** Best first, and in an order that does not depend on the log's. */
export function candidatesFor(
  signal: InputName,
  channels: readonly Channel[],
  isCan: boolean,
): Candidate[] {
  return channels
    .flatMap((channel) => {
      const { fit, unit } = channelFit(signal, channel)
      // A strange unit under a plain name is worth a question. "Fan speed (V)" is not.
      const isStrange = unitScale(signal, unit) === undefined
      const isPlain =
        channelFit(signal, { ...channel, name: channel.name.replace(/[([].*/, '') }).fit >=
        FIT.standIn
      if (fit === FIT.none || channel.isEmpty || (isStrange && (!isPlain || findUnit('rpm', unit))))
        return []
      // On a CAN bus the pedal is at hand, and says more of the driver than the throttle plate does.
      const isPedal = isCan && fit === FIT.pedal
      return [{ channel, fit: isPedal ? FIT.sure + 0.5 : fit, hasUnit: unit !== '' }]
    })
    .sort(
      (a, b) =>
        b.fit - a.fit || nameKey(a.channel.name).localeCompare(nameKey(b.channel.name), 'en'),
    )
}

function moves({ values }: Track): boolean {
  return values.some((value) => value !== values[0])
}

function agree(a: Track, b: Track): boolean {
  const measures = ({ values }: Track): number[] => [rangeOf(values)[1], mean(values)]
  const [ours, theirs] = [measures(a), measures(b)]
  return ours.every(
    (value, index) => Math.abs(value - theirs[index]) <= AGREEMENT * Math.abs(value),
  )
}

function question(signal: InputName, log: Log, candidates: readonly Candidate[]): UserError {
  const named = candidates.map(({ channel }) => channel.name)
  const areApart = new Set(named).size === named.length
  const names = areApart
    ? listNames(named)
    : `column ${candidates.map(({ channel }) => channel.number).join(' or ')}`
  const place = log.kind === 'table' ? `line ${log.headerLine}: ` : ''
  return new UserError(`${place}${signal} could be ${names}. ${log.advice.sourceOrNone(signal)}`)
}

function choose(signal: InputName, log: Log, candidates: Candidate[]): Track | undefined {
  let still: Track | undefined
  for (const [fit, group] of Map.groupBy(candidates, (candidate) => candidate.fit)) {
    if (fit === FIT.possible && still) break
    if (fit === FIT.possible && !group.every(({ hasUnit }) => hasUnit))
      throw question(signal, log, group)
    const tracks = group.flatMap(({ channel }) => readTrack(signal, channel, log.advice) ?? [])
    if (tracks.length === 0) continue
    for (const { channel, notes } of fit === FIT.possible ? tracks : [])
      notes.push(
        `${quoted(channel.name)} was taken for ${signal}, by its unit. ${log.advice.sourceOrNone(signal)}`,
      )
    const moving = tracks.filter(moves)
    if (moving.some((track) => !agree(moving[0], track))) throw question(signal, log, group)
    if (moving.length > 0 || fit === FIT.own) return moving[0] ?? tracks[0]
    // A sensor that is not fitted reads a constant, and the next best may have the truth.
    still ??= tracks[0]
  }
  return still
}

/** Throws the question where a guess would be unsafe. A doubtful lesser signal is left out, with a note. */
export function guessTrack(
  signal: InputName,
  log: Log,
  free: readonly Channel[],
  notes: string[],
): Track | undefined {
  const candidates = candidatesFor(signal, free, log.kind === 'can')
  try {
    return choose(signal, log, candidates)
  } catch (error) {
    if (MAIN_SIGNALS.includes(signal) || !(error instanceof UserError)) throw error
    notes.push(`Left out ${signal}: ${messageOf(error)}`)
    return undefined
  }
}

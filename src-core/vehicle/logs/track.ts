import { UserError } from '../../errors.ts'
import { clamp, formatNumber } from '../../quantity.ts'
import { quoted } from '../../text.ts'
import { rangeOf } from '../rows.ts'
import { INPUTS, type InputName } from '../signals.ts'
import type { Advice } from './advice.ts'
import type { Channel } from './log.ts'
import { fitOfName } from './names.ts'
import { findUnit, UNITS, unitScale } from './units.ts'

/** One signal's readings in Revsmith's unit, with none missing. */
export interface Track {
  channel: Channel
  timeS: number[]
  values: number[]
  /** The log's unit, by its name in UNITS. */
  unit: string
  notes: string[]
}

/** A pedal's sensor may read a little past its ends. Further out, a value is no reading at all. */
const OVERSHOOT = 0.2
const MOST_WILD_SHARE = 0.05
const LEAST_PEAK_RPM = 30
/** Past this, a log's RPM is a code for "no reading". */
const MOST_RPM = 60_000

export function channelFit(signal: InputName, channel: Channel): ReturnType<typeof fitOfName> {
  const name = channel.number ? channel.name : channel.name.replace(/^\w+\.(?=\w+$)/, '')
  const { fit, unit } = fitOfName(signal, name, channel.unit)
  return { fit, unit: channel.unit || unit }
}

function assumeUnit(
  signal: InputName,
  channel: Channel,
  peak: number,
  unitCure: string,
): { unit: string; notes: string[] } {
  const [own = ''] = Object.keys(UNITS[signal] ?? {})
  const isFraction = own === '%' && peak > 0 && peak <= 1
  const unit = isFraction ? 'fraction' : own
  if (signal !== 'speed' && !isFraction) return { unit, notes: [] }
  const reading = isFraction ? 'a fraction from 0 to 1' : unit
  return {
    unit,
    notes: [`${quoted(channel.name)} has no unit, and was read as ${reading}. ${unitCure}`],
  }
}

/** Gives nothing for a channel with no readings. `forcedUnit` is the user's word, and overrules the log's. */
export function readTrack(
  signal: InputName,
  channel: Channel,
  advice: Advice,
  forcedUnit?: string,
): Track | undefined {
  const { timeS, values, lines, units, notes: damage = [] } = channel.read(signal)
  const label = quoted(channel.name)
  const unitCure = advice.unit(signal, channel.name)
  const stated = forcedUnit ?? (units?.find(Boolean) || channelFit(signal, channel).unit)
  const { unit, notes }: ReturnType<typeof assumeUnit> = stated
    ? { unit: stated, notes: [] }
    : assumeUnit(signal, channel, rangeOf(values)[1], unitCure)

  notes.push(...damage)

  const { min, max } = INPUTS[signal]
  const margin = INPUTS[signal].unit === '%' ? OVERSHOOT * max : 0
  const isSigned = signal === 'speed' || signal === 'rpm'
  const track: Track = { channel, timeS: [], values: [], unit: findUnit(signal, unit) ?? '', notes }
  const wild: number[] = []
  const scales = new Map<string, number | undefined>()
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row] + timeS[row])) continue
    const spelt = forcedUnit ?? (units?.[row] || unit)
    if (!scales.has(spelt)) scales.set(spelt, unitScale(signal, spelt))
    const scale = scales.get(spelt)
    if (scale === undefined)
      throw new UserError(
        `line ${lines[row]}: ${label} is in ${quoted(spelt)}, which is no unit of ${signal}. ${unitCure}`,
      )
    const value = values[row] * scale
    const size = isSigned ? Math.abs(value) : value
    if (
      size < min - margin ||
      size > max + margin ||
      (signal === 'rpm' && size > MOST_RPM && !stated)
    )
      wild.push(row)
    else {
      track.timeS.push(timeS[row])
      track.values.push(isSigned ? value : clamp(value, min, max))
    }
  }

  if (wild.length > 0) {
    const what = `line ${lines[wild[0]]}: ${label} is ${formatNumber(values[wild[0]])}, out of range for ${signal}`
    if (wild.length > MOST_WILD_SHARE * track.values.length)
      throw new UserError(`${what}. ${advice.source(signal)}${UNITS[signal] ? ` ${unitCure}` : ''}`)
    notes.push(`Left out ${wild.length} of the readings. The first is at ${what}.`)
  }
  if (track.values.length === 0) return undefined
  const [low, high] = rangeOf(track.values)
  if (signal === 'rpm' && !stated && low >= 0 && high > 0 && high < LEAST_PEAK_RPM)
    throw new UserError(
      `line ${lines[0]}: ${label} never passes ${formatNumber(high)}, too low for RPM. ${unitCure}`,
    )
  return track
}

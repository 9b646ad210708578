// A MIDI file as notes in seconds, sorted into parts that each need one instrument.
import { UserError } from '../errors.ts'
import { MidiChannel, type ChannelControls } from './channel.ts'
import { readMidiFile, type TimedEvent } from './midi-file.ts'
import { DRUMS } from './programs.ts'

export const MAX_SCORE_S = 2 * 3600
export const MAX_PARTS = 256

const CHANNELS = 16
const DRUM_CHANNEL = 10

export interface ScoreNote {
  startS: number
  /** When it is let go: by its key, or later by the sustain pedal. */
  endS: number
  key: number
  velocity: number
}

export interface Part {
  /** From 1 to 16. */
  channel: number
  /** From 1 to 128, or DRUMS. */
  program: number
  /** Of the track that has its first note. */
  name: string
  notes: ScoreNote[]
  controls: (ChannelControls & { timeS: number })[]
}

export interface Score {
  format: number
  tempoBpm: number
  /** To the last event. */
  lengthS: number
  noteCount: number
  parts: Part[]
}

/** The messages of each channel, on each port. */
function byChannel(events: readonly TimedEvent[]): Map<number, TimedEvent[]> {
  const ports = new Map<number, number>()
  // Notation programs name a track's port only after its first program change.
  for (const { event, track } of events.toReversed())
    if (event.type === 'portPrefix') ports.set(track, event.port)

  const channels = Map.groupBy(events, ({ event, track }) => {
    if (event.type === 'portPrefix') ports.set(track, event.port)
    const isMessage = 'channel' in event && event.type !== 'channelPrefix'
    return isMessage ? CHANNELS * (ports.get(track) ?? 0) + event.channel : -1
  })
  channels.delete(-1)
  return channels
}

/**
 * Past sixteen channels, notation programs set up a staff's spare channel on the wrong port, at the
 * moment when another staff sets it up for itself. The track that plays on it wins.
 */
function withoutRivalSetUp(events: readonly TimedEvent[]): TimedEvent[] {
  const ofType = (type: string): TimedEvent[] => events.filter(({ event }) => event.type === type)
  const players = new Set(ofType('noteOn').map(({ track }) => track))
  const { own = [], foreign = [] } = Object.groupBy(ofType('programChange'), ({ track }) =>
    players.has(track) ? 'own' : 'foreign',
  )
  const ownTimesS = new Set(own.map(({ timeS }) => timeS))
  const momentOf = ({ track, timeS }: TimedEvent): string => `${track} ${timeS}`
  const rivals = new Set(foreign.filter(({ timeS }) => ownTimesS.has(timeS)).map(momentOf))
  return events.filter((event) => !rivals.has(momentOf(event)))
}

function partsOf(events: readonly TimedEvent[]): Part[] {
  const parts: Part[] = []
  const names = new Map<number, string>()
  let now = events[0]

  for (const { event, track } of events.toReversed())
    if (event.type === 'trackName') names.set(track, decodeName(event.text))

  function openChannel(channel: number): MidiChannel<ScoreNote> {
    const own = new Map<number, Part>()
    const controls: Part['controls'] = []
    const state: MidiChannel<ScoreNote> = new MidiChannel({
      start(key, velocity) {
        const program = channel === DRUM_CHANNEL ? DRUMS : state.program
        if (!own.has(program)) {
          const part = { channel, program, name: names.get(now.track) ?? '', notes: [], controls }
          own.set(program, part)
          parts.push(part)
        }
        const note = { startS: now.timeS, endS: now.timeS, key, velocity }
        own.get(program)?.notes.push(note)
        return note
      },
      stop: (note) => void (note.endS = now.timeS),
      control(values) {
        const last = controls[controls.length - 1]
        const names = Object.keys(values) as (keyof ChannelControls)[]
        if (names.some((name) => values[name] !== last[name]))
          controls.push({ ...values, timeS: now.timeS })
      },
    })
    controls.push({ ...state.controls, timeS: 0 })
    return state
  }

  for (const [number, messages] of byChannel(events)) {
    const channel = openChannel((number % CHANNELS) + 1)
    for (now of withoutRivalSetUp(messages)) channel.receive(now.event)
    now = events[events.length - 1]
    channel.stopAll()
  }
  return parts.sort((a, b) => a.channel - b.channel)
}

/** The standard names no encoding. Newer programs write UTF-8, and older ones Latin-1. */
function decodeName(raw: string): string {
  const text = new TextDecoder().decode(Uint8Array.from(raw, (letter) => letter.charCodeAt(0)))
  return (text.includes('\uFFFD') ? raw : text)
    .replace(/\p{Cc}/gu, '')
    .trim()
    .slice(0, 80)
}

export function readScore(bytes: Uint8Array): Score {
  const { format, tempoBpm, events } = readMidiFile(bytes)
  const lengthS = events.at(-1)?.timeS ?? 0
  if (lengthS > MAX_SCORE_S)
    throw new UserError(
      `the piece lasts ${(lengthS / 3600).toFixed(1)} hours, and the limit is ${MAX_SCORE_S / 3600}.`,
    )
  const parts = partsOf(events)
  if (parts.length === 0) throw new UserError('the MIDI file has no notes.')
  if (parts.length > MAX_PARTS)
    throw new UserError(
      `the piece has ${parts.length} parts (a program on a channel), and the limit is ${MAX_PARTS}.`,
    )
  const noteCount = parts.reduce((sum, { notes }) => sum + notes.length, 0)
  return { format, tempoBpm, lengthS, noteCount, parts }
}

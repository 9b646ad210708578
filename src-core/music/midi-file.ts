// Checks a Standard MIDI File's container, and gives its events in order of time.
import { parseMidi, type MidiData, type MidiEvent } from 'midi-file'
import { viewOf } from '../bytes.ts'
import { UserError } from '../errors.ts'

export const MAX_MIDI_BYTES = 8 * 2 ** 20

/** Enough for the RIFF header that some programs put before the MIDI data. */
const LONGEST_WRAPPER = 256
const CHUNK_HEADER_BYTES = 8
const USUAL_BEAT_S = 0.5

export interface TimedEvent {
  timeS: number
  track: number
  event: MidiEvent
}

export interface MidiFile {
  format: number
  /** As the first note ends. */
  tempoBpm: number
  events: TimedEvent[]
}

function textOf(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length))
}

/** Where the MIDI data starts, or -1. */
export function findMidiHeader(bytes: Uint8Array): number {
  const start = textOf(bytes, 0, LONGEST_WRAPPER)
  return /^(MThd|RIFF[^]{4}RMID)/.test(start) ? start.indexOf('MThd') : -1
}

/** The header and its tracks, without the chunks of other kinds that a reader must pass over. */
function chunksOf(bytes: Uint8Array): Uint8Array[] {
  let offset = findMidiHeader(bytes)
  if (offset < 0)
    throw new UserError(
      bytes.length === 0
        ? 'the file is empty.'
        : 'this is not a MIDI file: it does not start with "MThd". Export a Standard MIDI File (.mid).',
    )
  const view = viewOf(bytes)
  const chunks: Uint8Array[] = []
  for (let tracks = 0; chunks.length <= tracks;) {
    const hasHeader = offset + CHUNK_HEADER_BYTES <= bytes.length
    const end = offset + CHUNK_HEADER_BYTES + (hasHeader ? view.getUint32(offset + 4) : 0)
    if (end > bytes.length) {
      const place = chunks.length === 0 ? 'its header' : `track ${chunks.length} of ${tracks}`
      throw new UserError(`the MIDI file is cut off in ${place}. Copy or export it again.`)
    }
    if (chunks.length === 0) {
      if (end - offset < 14)
        throw new UserError('the MIDI file’s header is damaged: it is too short.')
      tracks = view.getUint16(offset + 10)
    }
    if (chunks.length === 0 || textOf(bytes, offset, 4) === 'MTrk')
      chunks.push(bytes.subarray(offset, end))
    offset = end
  }
  return chunks
}

function isWhole(event: MidiEvent): boolean {
  const isByte = (value: unknown): boolean => typeof value === 'number' && value < 128
  if (event.type === 'noteOn' || event.type === 'noteOff')
    return isByte(event.noteNumber) && isByte(event.velocity)
  if (event.type === 'controller') return isByte(event.value)
  if (event.type === 'programChange') return isByte(event.programNumber)
  if (event.type === 'pitchBend') return Math.abs(event.value) <= 8192
  return event.type !== 'setTempo' || event.microsecondsPerBeat > 0
}

function parseTrack(header: Uint8Array, chunk: Uint8Array, track: number): MidiData {
  const file = new Uint8Array(header.length + chunk.length)
  file.set(header)
  file.set(chunk, header.length)
  const damaged = (cause: string): UserError =>
    new UserError(`track ${track + 1} of the MIDI file is damaged (${cause}). Export it again.`)
  let data: MidiData
  try {
    data = parseMidi(file)
  } catch (error) {
    throw damaged(String(error).toLowerCase())
  }
  const events = data.tracks[0]
  const end = events.findIndex(({ type }) => type === 'endOfTrack')
  if (end >= 0) events.length = end + 1
  if (!events.every((event) => event.deltaTime >= 0 && isWhole(event)))
    throw damaged('an event is incomplete or out of range')
  return data
}

export function readMidiFile(bytes: Uint8Array): MidiFile {
  const [head, ...chunks] = chunksOf(bytes)
  const tracks = chunks.map((chunk, track) => parseTrack(head, chunk, track))
  if (tracks.length === 0) throw new UserError('the MIDI file has no tracks.')
  const { format, ticksPerBeat, framesPerSecond = 0, ticksPerFrame = 0 } = tracks[0].header
  if (format > 1 && tracks.length > 1)
    throw new UserError(`this is a MIDI file of format ${format}. Export it as format 0 or 1.`)
  const ticksASecond = (framesPerSecond === 29 ? 30 / 1.001 : framesPerSecond) * ticksPerFrame
  if (!ticksPerBeat && !ticksASecond)
    throw new UserError('the MIDI file’s header is damaged: it gives a beat no ticks.')

  const ticked = tracks.flatMap(({ tracks: [events] }, track) => {
    let tick = 0
    return events.map((event) => ({ tick: (tick += event.deltaTime), track, event }))
  })
  let [lastTick, timeS, beatS] = [0, 0, USUAL_BEAT_S]
  let tempoBpm: number | undefined
  const events = ticked
    .sort((a, b) => a.tick - b.tick)
    .map(({ tick, track, event }) => {
      timeS += (tick - lastTick) * (ticksPerBeat ? beatS / ticksPerBeat : 1 / ticksASecond)
      lastTick = tick
      if (event.type === 'setTempo') beatS = event.microsecondsPerBeat / 1e6
      if (event.type === 'noteOff') tempoBpm ??= 60 / beatS
      return { timeS, track, event }
    })
  return { format, tempoBpm: tempoBpm ?? 60 / beatS, events }
}

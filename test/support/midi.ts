import { writeMidi } from 'midi-file'

/** Each track is a list of `[beat, event]`, at 480 ticks a beat. */
export function midiFile(tracks, { format = tracks.length > 1 ? 1 : 0, running = true } = {}) {
  const ticked = tracks.map((events) => {
    let last = 0
    const sorted = events
      .toSorted(([a], [b]) => a - b)
      .map(([beat, event]) => {
        const deltaTime = Math.round(480 * beat) - last
        last += deltaTime
        return { channel: 0, ...event, deltaTime }
      })
    return [...sorted, { deltaTime: 0, meta: true, type: 'endOfTrack' }]
  })
  const header = { format, numTracks: tracks.length, ticksPerBeat: 480 }
  return Uint8Array.from(
    writeMidi({ header, tracks: ticked }, { running, useByte9ForNoteOff: running }),
  )
}

/** It ends with a note-on of velocity 0 where the file uses running status. */
export function note(beat, beats, noteNumber, velocity = 127, channel = 0) {
  return [
    [beat, { type: 'noteOn', noteNumber, velocity, channel }],
    [beat + beats, { type: 'noteOff', noteNumber, velocity: 0, channel }],
  ]
}

export const control = (beat, controllerType, value, channel = 0) => [
  beat,
  { type: 'controller', controllerType, value, channel },
]

export const tempo = (beat, bpm) => [
  beat,
  { meta: true, type: 'setTempo', microsecondsPerBeat: 6e7 / bpm },
]

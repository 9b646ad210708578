import { buildPatch } from './patches.ts'

export const GROUP = { id: 'voice', label: 'Voice', x: 0, y: 0, knobs: [] }

/** A sine at -12 dB for each note, with quick edges. */
export const SINE_VOICE = {
  note: { type: 'note', group: 'voice' },
  envelope: {
    type: 'adsr',
    group: 'voice',
    params: { attackMs: 1, decayMs: 1, sustain: 1, releaseMs: 10 },
  },
  sine: { type: 'oscillator', group: 'voice', params: { levelDb: -12 } },
}

export const SINE_WIRES = [
  'note:gate > envelope:trigger',
  'note:frequency > sine:frequencyHz',
  'envelope:value > sine:amount',
  'sine > out',
]

export function phraseOf(notes, lengthBeats = 4) {
  return {
    lengthBeats,
    notes: notes.map((note) => ({ startBeats: 0, beats: 1, key: 69, velocity: 127, ...note })),
  }
}

export function sinePatch(voices = 8, nodes = {}, wires = []) {
  const patch = buildPatch({ ...SINE_VOICE, ...nodes }, [...SINE_WIRES, ...wires])
  return { ...patch, groups: [{ ...GROUP, voices }] }
}

/** A sequence at 120 beats a minute, on the sine voice. */
export function phrasePatch(notes, { voices = 8, lengthBeats = 4, ...settings } = {}) {
  const sequence = { type: 'sequence', data: phraseOf(notes, lengthBeats), ...settings }
  return sinePatch(voices, { sequence }, ['sequence:notes > note:notes'])
}

import { peakOf } from '../../src-core/dsp/levels.ts'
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

export const between = (samples, fromS, toS) =>
  samples.subarray(Math.round(fromS * 44_100), Math.round(toS * 44_100))

/** When the sound first reaches a tenth of the peak that it has within 20 ms of `nearS`. */
export function onsetS(samples, nearS) {
  const fromS = Math.max(0, nearS - 0.02)
  const near = between(samples, fromS, nearS + 0.02)
  const least = 0.1 * peakOf(near)
  return fromS + near.findIndex((sample) => Math.abs(sample) >= least) / 44_100
}

/** How far a tone lies from `hz`, by how its phase runs on from one window to a later one. */
export function centsFrom(samples, hz) {
  const half = samples.length >> 1
  const [a, b] = [0, half >> 2].map((start) => {
    let [re, im] = [0, 0]
    for (let i = 0; i < half; i++) {
      const weighted = samples[start + i] * Math.sin((Math.PI * i) / half) ** 2
      re += weighted * Math.cos((2 * Math.PI * hz * (start + i)) / 44_100)
      im -= weighted * Math.sin((2 * Math.PI * hz * (start + i)) / 44_100)
    }
    return Math.atan2(im, re)
  })
  const turns = Math.atan2(Math.sin(b - a), Math.cos(b - a)) / (2 * Math.PI)
  return 1200 * Math.log2(1 + (turns * 44_100) / (half >> 2) / hz)
}

export const hzOfKey = (key) => 440 * 2 ** ((key - 69) / 12)

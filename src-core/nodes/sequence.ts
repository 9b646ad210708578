import { phraseSchema, type Phrase } from '../music/phrase.ts'
import { declareNode, notesParam, transposeParam, triggerParam } from './declaration.ts'

export const CHIME_EVENTS = {
  powerOn: 'Power on',
  powerOff: 'Power off',
  reverse: 'Reverse gear',
  indicator: 'Indicator',
  seatBelt: 'Seat belt open',
  speedAbove: 'Speed above the threshold',
  speedBelow: 'Speed below the threshold',
  trigger: 'Trigger input',
} as const

export type ChimeEvent = keyof typeof CHIME_EVENTS

export const TEMPO = { unit: 'bpm', min: 20, max: 400, initial: 120 }

/** The layout is described in sequence.c. A note that starts after the phrase's end is not played. */
function pack({ lengthBeats, notes }: Phrase): number[] {
  const rows = notes
    .filter(({ startBeats }) => startBeats < lengthBeats)
    .sort((a, b) => a.startBeats - b.startBeats)
    .map(({ startBeats, beats, key, velocity }) => [startBeats, beats, key, velocity / 127])
  return [lengthBeats, ...rows.flat()]
}

export default declareNode({
  type: 'sequence',
  label: 'Sequence',
  group: 'Notes',
  help: 'A chime: plays a short phrase on an instrument when something happens in the vehicle, and turns the driving sound down meanwhile.',
  outputs: {
    notes: { label: 'Notes', kind: 'notes' },
    playing: { label: 'Playing', kind: 'trigger' },
    ducking: { label: 'Ducking', kind: 'control' },
    beat: { label: 'Beat', kind: 'control' },
  },
  params: {
    trigger: {
      ...triggerParam('Trigger', 'The event, where that is set to Trigger input.'),
      usedWith: { option: 'event', choices: ['trigger'] },
    },
    notes: notesParam('Also', 'Another sequence, whose notes go to the same instrument.'),
    thresholdKmh: {
      label: 'Threshold',
      unit: 'km/h',
      min: 0,
      max: 300,
      initial: 120,
      help: 'For the speed events, which end 2 km/h back from it.',
      usedWith: { option: 'event', choices: ['speedAbove', 'speedBelow'] },
    },
    tempoBpm: { label: 'Tempo', ...TEMPO, scale: 'log', help: 'Beats a minute.' },
    transposeSemitones: transposeParam('Shifts every note, to the nearest key.'),
    priority: {
      label: 'Priority',
      unit: '',
      min: 0,
      max: 10,
      initial: 5,
      help: 'A higher one cuts this chime off, or makes it wait for up to 5 s. Equals play together.',
    },
    duckDb: {
      label: 'Duck by',
      unit: 'dB',
      min: 0,
      max: 60,
      initial: 9,
      help: 'How far the rest of the sound on its bus is turned down while it plays.',
    },
  },
  options: {
    event: { label: 'Event', choices: CHIME_EVENTS, help: 'What starts the phrase.' },
    repeat: {
      label: 'Plays',
      choices: { once: 'Once', loop: 'While the event lasts' },
      help: 'Once runs to its end. A repeating phrase stops with its event.',
    },
  },
  data: {
    schema: phraseSchema,
    initial: {
      lengthBeats: 4,
      notes: [72, 76, 79].map((key, i) => ({ startBeats: i / 2, beats: 1, key, velocity: 100 })),
    },
    pack,
  },
})

import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { UserError } from '../../../src-core/errors.ts'
import { formatNumberList, parseNumberList } from '../../../src-core/music/keys.ts'
import { phraseFromScore } from '../../../src-core/music/phrase-from-score.ts'
import { phraseSchema, putNote } from '../../../src-core/music/phrase.ts'
import { instrumentOf } from '../../../src-core/music/programs.ts'
import { readScore } from '../../../src-core/music/score.ts'
import { factoryPresetIds } from '../../../src-main/library/factory-presets.ts'
import { dataPath, hasData } from '../../support/files.ts'
import { control, midiFile, note, tempo } from '../../support/midi.ts'

const spans = (score) =>
  score.parts.flatMap(({ notes }) =>
    notes.map(({ key, startS, endS }) => [key, +startS.toFixed(6), +endS.toFixed(6)]),
  )
const TWO_TRACKS = midiFile([
  [tempo(0, 60), tempo(2, 240)],
  [...note(1, 2, 60), ...note(4, 1, 62), control(0, 7, 90)],
])

describe('reading a MIDI file', () => {
  it.skipIf(!hasData).each([
    ['bach-piano-format-0.mid', 0, 415, 69.5],
    ['bach-bwv846-piano-format-1.mid', 1, 1284, 296.7],
    ['bartok-orchestra-format-1.mid', 1, 19_083, 530.5],
  ])('%s has its listed notes and length', (name, format, noteCount, lengthS) => {
    const score = readScore(readFileSync(dataPath(`midi/${name}`)))
    expect(score).toMatchObject({ format, noteCount, lengthS: expect.closeTo(lengthS, 1) })
    expect(phraseSchema.safeParse(phraseFromScore(score).phrase).success).toBe(true)
  })

  it('applies one track’s tempo changes to the others, even inside a note', () => {
    expect(spans(readScore(TWO_TRACKS))).toEqual([
      [60, 1, 2.25],
      [62, 2.5, 2.75],
    ])
  })

  it('reads running status, and velocity 0 as the end of a note', () => {
    const track = [...note(0, 1, 60), ...note(1, 1, 64)]
    const [short, plain] = [true, false].map((running) => midiFile([track], { running }))
    expect(short.length).toBe(plain.length - 3)
    expect(spans(readScore(short))).toEqual([
      [60, 0, 0.5],
      [64, 0.5, 1],
    ])
    expect(readScore(short)).toEqual(readScore(plain))
  })

  it('holds notes under the pedal, until it comes up or the key is struck again', () => {
    const pedal = [control(0.5, 64, 127), control(6, 64, 0)]
    const notes = [...note(0, 1, 60), ...note(1, 1, 64), ...note(3, 1, 64), ...note(5, 3, 67)]
    expect(spans(readScore(midiFile([[...pedal, ...notes]])))).toEqual([
      [60, 0, 3],
      [64, 0.5, 1.5],
      [64, 1.5, 3],
      [67, 2.5, 4],
    ])
  })

  it('ends a note that is never let go with the file, and keeps doubled notes apart', () => {
    const doubled = midiFile([note(0, 1, 60), [...note(0.5, 2, 60), note(1, 1, 72)[0]]])
    expect(spans(readScore(doubled))).toEqual([
      [60, 0, 0.5],
      [60, 0.25, 1.25],
      [72, 0.5, 1.25],
    ])
  })

  it('makes a part of each program on a channel, and drums of channel 10', () => {
    const change = (beat, programNumber, channel) => [
      beat,
      { type: 'programChange', programNumber, channel },
    ]
    const track = [
      change(0, 40, 0),
      ...note(0, 1, 60),
      change(2, 45, 0),
      ...note(2, 1, 60),
      change(0, 5, 9),
      ...note(0, 1, 36, 99, 9),
    ]
    expect(
      readScore(midiFile([track])).parts.map(({ channel, program }) => [
        channel,
        instrumentOf(program),
      ]),
    ).toEqual([
      [1, 'violin'],
      [1, 'piano'],
      [10, 'percussion'],
    ])
  })

  it('keeps the same channel on two ports apart, though a port is named after the program', () => {
    const track = (port, programNumber) => [
      [0, { type: 'programChange', programNumber }],
      [0, { meta: true, type: 'portPrefix', port }],
      ...note(0, 1, 60),
    ]
    const { parts } = readScore(midiFile([track(0, 73), track(1, 40)]))
    expect(parts.map(({ program }) => program)).toEqual([74, 41])
  })

  it('keeps a track’s program where a track that is silent on its channel sets another at once', () => {
    const program = (beat, programNumber) => [beat, { type: 'programChange', programNumber }]
    const flute = [program(0, 73), ...note(0, 1, 60), ...note(2, 1, 60)]
    const { parts } = readScore(midiFile([flute, [program(0, 44), program(1.5, 40)]]))
    expect(parts.map(({ program }) => program)).toEqual([74, 41])
  })

  it('takes a channel’s volume from a track that has no notes', () => {
    const tune = [[0, { type: 'programChange', programNumber: 40 }], ...note(0, 1, 60)]
    const [{ controls }] = readScore(midiFile([[control(0, 7, 0)], tune])).parts
    expect(controls.at(-1).gain).toBe(0)
  })

  it('takes the bend’s range from its registered parameter', () => {
    const range = [control(0, 101, 0), control(0, 100, 0), control(0, 6, 12)]
    const bent = (setUp) =>
      readScore(midiFile([[...setUp, [1, { type: 'pitchBend', value: -4096 }], ...note(0, 2, 60)]]))
    expect([[], range].map((setUp) => bent(setUp).parts[0].controls.at(-1).bendSemitones)).toEqual([
      -1, -6,
    ])
  })

  it('reads a RIFF wrapper, a foreign chunk and padding at the end like the plain file', () => {
    const foreign = Buffer.from('XFIH\0\0\0\x02ab', 'latin1')
    const wrapper = Buffer.from('RIFF\0\0\0\0RMIDdata\0\0\0\0', 'latin1')
    const parts = [
      wrapper,
      TWO_TRACKS.subarray(0, 14),
      foreign,
      TWO_TRACKS.subarray(14),
      Buffer.alloc(5, 0x1a),
    ]
    expect(readScore(Buffer.concat(parts))).toEqual(readScore(TWO_TRACKS))
  })

  it('counts time in frames where the header says so', () => {
    const file = midiFile([note(1, 1, 60)])
    file.set([0x100 - 24, 40], 12)
    expect(spans(readScore(file))).toEqual([[60, 0.5, 1]])
  })

  it.each([
    [new Uint8Array(0), /empty/],
    [Buffer.from('RIFF....WAVEfmt '), /not a MIDI file/],
    [midiFile([[tempo(0, 90)]]), /no notes/],
    [midiFile([note(0, 1, 60), note(0, 1, 60)], { format: 2 }), /format 2/],
    [midiFile([note(30_000, 1, 60)]), /4\.2 hours, and the limit is 2/],
  ])('names the cause of a refusal %#', (bytes, cause) => {
    expect(() => readScore(bytes)).toThrow(cause)
  })

  it('says that a file is cut off, wherever it is cut', () => {
    for (let length = 4; length < TWO_TRACKS.length; length++)
      expect(() => readScore(TWO_TRACKS.subarray(0, length))).toThrow(
        /cut off in (its header|track [12] of 2)/,
      )
  })

  it('reads a spoiled file as sound notes, or refuses it with a reason', () => {
    const spoils = fc.array(fc.tuple(fc.nat(TWO_TRACKS.length - 1), fc.nat(255)), {
      minLength: 1,
      maxLength: 4,
    })
    fc.assert(
      fc.property(spoils, (changes) => {
        const bytes = TWO_TRACKS.slice()
        for (const [at, value] of changes) bytes[at] = value
        try {
          phraseSchema.parse(phraseFromScore(readScore(bytes)).phrase)
        } catch (error) {
          expect(error).toBeInstanceOf(UserError)
        }
      }),
      { numRuns: 3000 },
    )
  })
})

it('every program has a factory instrument', () => {
  const ids = factoryPresetIds()
  for (let program = 0; program <= 128; program++) expect(ids).toContain(instrumentOf(program))
})

it('a phrase starts at a file’s first note, with its tempo changes worked in', () => {
  expect(phraseFromScore(readScore(TWO_TRACKS))).toEqual({
    tempoBpm: 240,
    phrase: {
      lengthBeats: 7,
      notes: [
        { startBeats: 0, beats: 5, key: 60, velocity: 127 },
        { startBeats: 6, beats: 1, key: 62, velocity: 127 },
      ],
    },
  })
})

it('any note that is put into a phrase leaves it valid, and is heard', () => {
  const number = fc.double({ min: -500, max: 500, noNaN: true })
  const wanted = fc.record({ startBeats: number, beats: number, key: number, velocity: number })
  fc.assert(
    fc.property(fc.array(wanted), (notes) => {
      const phrase = notes.reduce((next, one, at) => putNote(next, at, one), {
        lengthBeats: 1,
        notes: [],
      })
      expect(
        phraseSchema.parse(phrase).notes.every(({ startBeats }) => startBeats < phrase.lengthBeats),
      ).toBe(true)
    }),
  )
})

it('a list of keys reads back as it is written', () => {
  expect(formatNumberList(parseNumberList('50 – 52; 36,35', 0, 127))).toBe('35-36, 50-52')
  expect(() => parseNumberList('C4', 0, 127)).toThrow(
    '"C4" is not a number or a range from 0 to 127.',
  )
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(127)), (keys) => {
      expect(parseNumberList(formatNumberList(keys), 0, 127)).toEqual(
        keys.toSorted((a, b) => a - b),
      )
    }),
  )
})

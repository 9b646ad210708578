import { existsSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { withSound } from '../../../src-main/media/audio-file.ts'
import { readPatchFile } from '../../../src-main/patches/patch-file.ts'
import { revsmithError, revsmithJson } from '../../support/cli.ts'
import { dataPath, hasData, readFloatWav, scratchFile } from '../../support/files.ts'
import { midiFile, note } from '../../support/midi.ts'
import { between } from '../../support/notes.ts'
import { renderPatch } from '../../support/patches.ts'
import { bandDb, rmsDb } from '../../support/sound.ts'

const TUNE = scratchFile('tune.mid', midiFile([note(0, 8, 69)]))

describe('midi', () => {
  it.skipIf(!hasData).each([
    ['bach-piano-format-0.mid', 415, 69.5],
    ['bach-bwv846-piano-format-1.mid', 1284, 296.7],
    ['bartok-orchestra-format-1.mid', 19_083, 530.5],
  ])('renders %s whole, without clipping', async (name, notes, lengthS) => {
    const result = await revsmithJson(
      'midi',
      dataPath(`midi/${name}`),
      '--bits',
      '16',
      '-o',
      scratchFile('piece.wav'),
    )
    expect(result).toMatchObject({ notes, lengthS: expect.closeTo(lengthS, 1) })
    expect(Math.abs(result.frames / result.sampleRate - result.lengthS - 1)).toBeLessThan(1.001)
    expect(result.peak).toBeGreaterThan(0.1)
    expect(result.peak).toBeLessThan(0.9)
  })

  it('plays a program on another instrument, and writes M4A', async () => {
    const [usual, changed, m4a] = ['a.wav', 'b.wav', 'c.m4a'].map((name) => scratchFile(name))
    await revsmithJson('midi', TUNE, '-o', usual)
    const { parts } = await revsmithJson('midi', TUNE, '--instrument', '1-8=violin', '-o', changed)
    expect(parts).toEqual([
      { channel: 1, program: 1, programName: 'Grand piano', notes: 1, instrument: 'violin' },
    ])
    const fallDb = (path) => {
      const [sound] = readFloatWav(path).channels
      return rmsDb(between(sound, 0.2, 0.4)) - rmsDb(between(sound, 3.5, 3.9))
    }
    expect([fallDb(usual) > 20, fallDb(changed) < 3]).toEqual([true, true])
    await revsmithJson('midi', TUNE, '-o', m4a)
    expect((await revsmithJson('inspect', m4a)).channels).toBe(2)
  })

  it.each([
    [
      [scratchFile('cut.mid', readFileSync(TUNE).subarray(0, 25))],
      /cut\.mid: .*cut off in track 1 of 1/,
    ],
    [[scratchFile('words.mid', 'Do re mi')], /words\.mid: this is not a MIDI file/],
    [[TUNE, '--instrument', 'all=v8'], /v8: .*has no Note node/],
    [[TUNE, '--instrument', '200=bell'], /--instrument 200=bell: .*from 1 to 128/],
  ])('names the cause of a refusal, and writes nothing %#', async (args, cause) => {
    const output = scratchFile('none.wav')
    expect(await revsmithError('midi', ...args, '-o', output)).toMatch(cause)
    expect(existsSync(output)).toBe(false)
  })
})

it.skipIf(!hasData).each([
  ['piano-c4.ogg', 261.2, false],
  ['violin-b3.wav', 246.9, true],
])(
  'an instrument from %s has its first eight partials within 3 dB',
  async (name, hz, isSustained) => {
    const [path, output] = [
      dataPath(`recordings/instruments/${name}`),
      scratchFile('made.revpatch'),
    ]
    const made = await revsmithJson('model', 'instrument', path, '-o', output)
    expect(made.isSustained).toBe(isSustained)
    expect(Math.abs(1200 * Math.log2(made.pitchHz / hz))).toBeLessThan(3)
    const recorded = await withSound({ path, name, channel: 0 }, (signal) =>
      signal.read(Math.round(made.startS * 44_100), 88_200),
    )
    const played = renderPatch(readPatchFile(output), 2)
    for (const [fromS, toS] of [
      [0, 0.25],
      [0, 1],
      [0.5, 1],
      [1, 1.8],
    ])
      for (let n = 1; n <= 8; n++) {
        const [a, b] = [recorded, played].map((sound) =>
          bandDb(between(sound, fromS, toS), (n - 0.4) * hz, (n + 0.4) * hz),
        )
        expect(Math.abs(a - b), `partial ${n} from ${fromS} s`).toBeLessThan(3)
      }
  },
)

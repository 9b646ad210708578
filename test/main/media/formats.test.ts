import Papa from 'papaparse'
import { readFileSync } from 'node:fs'
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest'
import inspectJob from '../../../src-main/media/inspect.job.ts'
import {
  decodedByFfmpeg,
  encoded,
  hasFfmpeg,
  largestDifference,
  readAudio,
} from '../../support/audio-files.ts'
import { dataPath, hasData, scratchFile } from '../../support/files.ts'

const inspect = (path) => inspectJob.run({ path, name: path }, () => undefined)
const sample = (name) => readFileSync(dataPath(`formats/${name}`))

afterEach(() => vi.unstubAllEnvs())

describe.skipIf(!hasData)('real files', () => {
  const rows = hasData
    ? Papa.parse(String(sample('expected.csv')), {
        header: true,
        dynamicTyping: true,
        skipEmptyLines: true,
      }).data
    : []

  it.for(rows)('$file matches its row, under a misleading name', async (row, { skip }) => {
    if (!row.file.endsWith('.m4a')) vi.stubEnv('PATH', '')
    else if (!hasFfmpeg) skip()
    const facts = await inspect(scratchFile('запись 録音.txt', sample(row.file)))
    expect(facts).toMatchObject({
      sampleRate: row.sample_rate_hz,
      channels: row.channels,
      frames: row.frames,
    })
    expect(facts.peak).toBeCloseTo(row.peak_fs, 3.8)
    expect(facts.rms).toBeCloseTo(row.rms_fs, 3.8)
    expect(facts.warnings.join()).not.toMatch(/short|damaged/)
  })

  it('keeps a region that Reaper wrote', async () => {
    const { cues } = await inspect(dataPath('formats/wav-s16-cue-region.wav'))
    expect(cues).toEqual([{ name: 'Region 1', startS: 1, endS: expect.closeTo(1.5, 3) }])
  })

  it.each(['flac-5-1.flac', 'ogg-vorbis.ogg', 'mp3-stereo.mp3', 'aiff-s24-stereo.aiff'])(
    'opens half of %s, with a warning',
    async (name) => {
      const bytes = sample(name)
      const { frames, warnings } = await inspect(
        scratchFile(name, bytes.subarray(0, bytes.length >> 1)),
      )
      const share = frames / rows.find((row) => row.file === name).frames
      expect(share).toBeGreaterThan(0.2)
      expect(share).toBeLessThan(0.8)
      expect(warnings[0]).toContain('cut short')
    },
  )

  it('reads a FLAC file to its last frame, with tags after it', async () => {
    const ape = Buffer.from('APETAGEX\xd0\x07\0\0\x2a'.padEnd(32, '\0'), 'latin1')
    const tags = [ape, Buffer.from('ten bytes.'), ape, Buffer.from('TAG'.padEnd(128))]
    const path = scratchFile('a.flac', Buffer.concat([sample('flac-mono.flac'), ...tags]))
    expect(await inspect(path)).toMatchObject({ frames: 227_247, warnings: [] })
  })

  it('does not believe a FLAC header that claims 400 hours', async () => {
    const bytes = sample('flac-mono.flac')
    bytes[21] |= 15
    expect(await inspect(scratchFile('a.flac', bytes))).toMatchObject({
      frames: 227_247,
      warnings: [expect.stringContaining('cut short')],
    })
  })

  it('says that M4A needs ffmpeg where there is none', async () => {
    vi.stubEnv('REVSMITH_FFMPEG', scratchFile('absent'))
    await expect(inspect(dataPath('formats/m4a-aac.m4a'))).rejects.toThrow(
      /m4a-aac\.m4a: .*Install ffmpeg/,
    )
  })
})

describe.skipIf(!hasFfmpeg)('files from ffmpeg', () => {
  const tones = (channels, rate) =>
    `aevalsrc=${Array.from({ length: channels }, (_, i) => `0.3*sin(2*PI*${60 + 20 * i}*t)`).join('|')}:s=${rate}:d=0.5`

  it.each([
    ['a.opus', 2, 48_000, []],
    ['a.opus', 6, 48_000, []],
    ['a.ogg', 6, 44_100, ['-c:a', 'libvorbis']],
    ['a.oga', 2, 44_100, ['-c:a', 'flac']],
    ['a.mp3', 1, 8000, []],
    ['a.flac', 2, 384_000, []],
    ['a.wav', 32, 96_000, ['-c:a', 'pcm_s24le']],
    ['a.aiff', 1, 22_050, ['-c:a', 'pcm_s8']],
    ['a.aiff', 2, 48_000, ['-c:a', 'pcm_s16le']],
    ['a.aiff', 2, 48_000, ['-c:a', 'pcm_f32be']],
  ])(
    '%s, %i channels at %i Hz %j, decodes by itself as ffmpeg decodes it',
    async (name, channels, sampleRate, options) => {
      const path = encoded(name, tones(channels, sampleRate), ...options)
      const channel = Math.min(2, channels - 1)
      const expected = decodedByFfmpeg(path, channel)
      vi.stubEnv('PATH', '')
      const file = await readAudio(path)
      expect(file).toMatchObject({ sampleRate, channels, frames: sampleRate / 2, warnings: [] })
      expect(largestDifference(expected, file.samples[channel])).toBeLessThan(1e-3)
    },
  )

  describe.each([
    ['a.ogg', 'libvorbis'],
    ['a.opus', 'libopus'],
    ['a.oga', 'flac'],
  ])('%s', (name, codec) => {
    const source = 'aevalsrc=0.3*sin(2*PI*440*t):s=48000:d=3'
    const bytes = () => readFileSync(encoded(name, source, '-c:a', codec))

    it('reads every stream of a chain, and ignores a tag after it', async () => {
      const chain = Buffer.concat([bytes(), bytes(), Buffer.from('TAG'.padEnd(128))])
      expect(await inspect(scratchFile(name, chain))).toMatchObject({
        frames: 6 * 48_000,
        warnings: [],
      })
    })

    it('makes up no sound for a page that is cut, and warns of one that is damaged', async () => {
      const whole = bytes()
      const at = whole.lastIndexOf('OggS', 0.75 * whole.length) + 1000
      const cut = await readAudio(scratchFile(name, whole.subarray(0, at)))
      const [expected] = (await readAudio(scratchFile(name, whole))).samples
      expect(cut.frames).toBeGreaterThan(48_000)
      expect(largestDifference(cut.samples[0], expected)).toBe(0)
      expect(cut.warnings).toEqual([expect.stringContaining('cut short')])
      const { warnings } = await inspect(scratchFile(name, whole.fill(0, at, at + 100)))
      expect(warnings[0]).toContain('damaged')
    })
  })

  it.each([
    ['pcm_s16le', 2, 48_000],
    ['pcm_u8', 1, 22_050],
  ])(
    'leaves the peak chunk of an RF64 file in %s out of its sound',
    async (codec, channels, rate) => {
      const options = ['-c:a', codec, '-rf64', 'always', '-write_peak', 'on', '-peak_format', '1']
      expect(await inspect(encoded('a.wav', tones(channels, rate), ...options))).toMatchObject({
        frames: rate / 2,
        peak: expect.closeTo(0.3, 1),
        warnings: [],
      })
    },
  )

  describe.each([0, 1])('an MP3 with %i header that counts its frames', (hasCount) => {
    const FRAME_BYTES = 192
    const picture = Buffer.alloc(20_000, Buffer.from('ffd8e0fffb54c4', 'hex'))
    const ape = Buffer.from('APETAGEX'.padEnd(32, '\0'))
    const TAGS = [
      [Buffer.from('ID3\x03\0\0\0\x01\x1c\x20'), picture],
      [Buffer.from('TAG'.padEnd(128))],
      [ape, picture, ape],
      [picture, ape],
    ]
    let [whole, before, after] = []
    const read = (...parts) => inspect(scratchFile('a.mp3', Buffer.concat(parts)))

    beforeAll(() => {
      const options = ['-b:a', '64k', '-id3v2_version', '0', '-write_xing', String(hasCount)]
      whole = readFileSync(encoded('a.mp3', 'anoisesrc=d=3:a=0.2:seed=1:r=48000', ...options))
      ;[before, after] = [whole.subarray(0, 60 * FRAME_BYTES), whole.subarray(60 * FRAME_BYTES)]
    })

    it('warns of a small hole', async () => {
      const holes = [
        [Buffer.alloc(2 * FRAME_BYTES), after.subarray(2 * FRAME_BYTES)],
        [Buffer.alloc(10, 'x'), after.subarray(10)],
        [after.subarray(0, 50), after.subarray(550)],
      ]
      for (const rest of holes) {
        const { frames, peak, warnings } = await read(before, ...rest)
        expect(warnings).toEqual([expect.stringContaining('damaged')])
        expect(peak).toBeLessThan(0.6)
        expect(frames / 48_000).toBeGreaterThan(2.85)
      }
      // Only the count shows that a whole frame has gone.
      const { warnings } = await read(before, after.subarray(FRAME_BYTES))
      expect(warnings.join().includes('damaged')).toBe(hasCount === 1)
    })

    it('reads the same with tags in the middle or at the end, or with padding', async () => {
      const clean = await read(whole)
      expect(clean.warnings).toEqual([])
      for (const tag of TAGS) {
        expect(await read(before, ...tag, after)).toEqual(clean)
        expect(await read(whole, ...tag)).toEqual(clean)
        expect((await read(whole, ...tag, whole)).warnings).toEqual([])
      }
      expect(await read(whole, Buffer.alloc(3000))).toEqual(clean)
    })
  })

  it.each(['a.ac3', 'a.flv'])('hands %s to ffmpeg', async (name) => {
    expect((await inspect(encoded(name, tones(2, 44_100)))).rms).toBeCloseTo(0.2, 1)
  })

  it('takes the sound of a video, and says when there is none', async () => {
    const video = 'color=s=16x16:d=1'
    const film = encoded(
      'a.mkv',
      video,
      '-f',
      'lavfi',
      '-i',
      tones(1, 48_000),
      '-c:v',
      'mpeg4',
      '-c:a',
      'flac',
    )
    expect(await inspect(film)).toMatchObject({
      frames: 24_000,
      peak: expect.closeTo(0.3, 3),
      warnings: [],
    })
    await expect(inspect(encoded('a.mp4', video, '-c:v', 'mpeg4'))).rejects.toThrow(
      'no sound track',
    )
  })
})

it.each([
  ['as sox writes it', '00010000'],
  ['as a word', '00000001'],
])('reads an extensible RIFX file with its tag %s', async (_, tag) => {
  const format = `fffe 0001 0000bb80 00023280 0003 0018 0016 0018 00000004 ${tag} 00001000800000aa00389b71`
  const hex = `52494658 00000042 57415645 666d7420 00000028 ${format} 64617461 00000006 400000 e00000`
  const file = await readAudio(scratchFile('a.wav', Buffer.from(hex.replaceAll(' ', ''), 'hex')))
  expect([...file.samples[0]]).toEqual([0.5, -0.25])
})

it.each([
  ['', 'is empty'],
  ['time,rpm\n0,800\n', 'not an audio file'],
  ['#EXTM3U\n#EXTINF:1,\nother.wav\n', 'not an audio file'],
  ['RIFF\0\0\0\0WAVEfmt ', 'cut short'],
  ['fLaC\0\0', 'cut short'],
])('refuses %j, and says why', async (content, cause) => {
  await expect(inspect(scratchFile('bad.wav', content))).rejects.toThrow(
    new RegExp(`bad\\.wav: .*${cause}`),
  )
})

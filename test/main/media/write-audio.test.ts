import { expect, it } from 'vitest'
import { streamOf } from '../../../src-core/dsp/audio-stream.ts'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { writeAudio } from '../../../src-main/media/write-audio.ts'
import {
  decodedByFfmpeg,
  hasFfmpeg,
  largestDifference,
  probe,
  readAudio,
} from '../../support/audio-files.ts'
import { scratchFile } from '../../support/files.ts'
import { amplitudeAt, rmsDb, sine } from '../../support/sound.ts'

const stream = (...channels) => streamOf(channels.map((samples) => signalOf(samples, 44_100)))

it.skipIf(!hasFfmpeg).each([
  ['a.wav', 16, 44_100, 'pcm_s16le', 5e-5],
  ['a.wav', 24, 48_000, 'pcm_s24le', 2e-5],
  ['a.wav', undefined, 8000, 'pcm_f32le', 2e-5],
  ['a.flac', 16, 44_100, 'flac', 5e-5],
  ['a.FLAC', undefined, 44_100, 'flac', 1e-7],
  ['a.flac', 24, 96_000, 'flac', 2e-5],
  ['a.flac', 16, 11_025, 'flac', 7e-5],
  ['a.flac', 24, 352_800, 'flac', 2e-5],
  ['a.m4a', undefined, 48_000, 'aac', 0.05],
  ['a.m4a', undefined, 22_050, 'aac', 0.05],
])(
  '%s with %s bits at %i Hz reads back in ffprobe and ffmpeg',
  async (name, bits, rate, codec, tolerance) => {
    const path = scratchFile(name)
    await writeAudio({ path, bits, rate }, stream(sine(440, 1, 0.25), sine(1000, 1, 0.5)))
    const facts = probe(path)
    expect(facts).toMatchObject({ codec_name: codec, channels: 2, sample_rate: String(rate) })
    expect(Number(facts.duration)).toBeCloseTo(1, 3)
    const middle = (samples) => samples.subarray(rate / 10, 0.9 * rate)
    expect(
      largestDifference(middle(sine(1000, 1, 0.5, rate)), middle(decodedByFfmpeg(path, 1))),
    ).toBeLessThan(tolerance)
  },
)

it('writes FLAC at a rate that has no code with checksums that libFLAC accepts', async () => {
  const [path, tone] = [scratchFile('a.flac'), sine(440, 50, 0.5, 11_025)]
  await writeAudio({ path }, streamOf([signalOf(tone, 11_025)]))
  const { samples, ...facts } = await readAudio(path)
  expect(facts).toMatchObject({ sampleRate: 11_025, frames: tone.length, warnings: [] })
  expect(largestDifference(tone, samples[0])).toBeLessThan(1e-6)
})

it('dithers 16 bits, so that a tone below the last bit survives', async () => {
  const path = scratchFile('a.wav')
  const step = 2 ** -15
  await writeAudio({ path, bits: 16 }, stream(sine(1000, 2, 0.25 * step)))
  const [samples] = (await readAudio(path)).samples
  expect(amplitudeAt(samples, 1000) / step).toBeCloseTo(0.25, 1.4)
  // Triangular dither and rounding together leave half a step of noise.
  expect(rmsDb(samples)).toBeCloseTo(10 * Math.log10((0.25 + 0.25 ** 2 / 2) * step ** 2), 0)
})

it('clips rather than wraps, and warns', async () => {
  const path = scratchFile('a.wav')
  const { warnings } = await writeAudio({ path, bits: 24 }, stream(Float32Array.of(2, -2, 0)))
  expect([...(await readAudio(path)).samples[0]]).toEqual([1 - 2 ** -23, -1, 0])
  expect(warnings).toEqual([expect.stringContaining('6.0 dB over')])
})

it.each([
  ['a.mp3', {}, 'Use .wav, .flac or .m4a'],
  ['a.flac', { bits: 32 }, 'no floating point'],
  ['a.m4a', { rate: 192_000 }, 'cannot be written at 192000 Hz'],
])('refuses %s %j', async (name, options, message) => {
  await expect(
    writeAudio({ path: scratchFile(name), ...options }, stream(sine(440, 0.1))),
  ).rejects.toThrow(message)
})

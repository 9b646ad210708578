import { describe, expect, it } from 'vitest'
import { peakOf } from '../../../src-core/dsp/levels.ts'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { decompose, synthesiser } from '../../../src-core/sms/decompose.ts'
import { edited } from '../../../src-core/sms/edits.ts'
import { smsEditsSchema } from '../../../src-core/sms/settings.ts'
import { trackSpanS } from '../../../src-core/sms/model.ts'
import { hzOfLine, lineTouches, trackLines } from '../../../src-core/sms/track-lines.ts'
import { errorDb, harmonics, mix, overNoise, whiteNoise } from '../../support/machine-sounds.ts'
import { amplitudeAt, bandDb, rmsDb, sine, strongestHz } from '../../support/sound.ts'

const RATE = 44_100

const modelOf = (samples, settings = {}, rate = RATE) =>
  decompose(signalOf(samples, rate), settings).model
const play = (model) => synthesiser(model)(0, model.frames)
const edit = (model, edits, other) => play(edited(model, smsEditsSchema.parse(edits), other))
const line = (from, to) => (share) => from + (to - from) * share

describe('the sines of a ten-harmonic sweep 30 dB above noise', () => {
  it.each([
    ['slow', line(100, 200), 4, 44_100, 1],
    ['fast', line(100, 800), 1, 44_100, 1],
    ['low, with equal harmonics', line(30, 300), 2, 48_000, 0],
    ['steep from the start', line(25, 400), 1, 44_100, 0],
    ['falling', line(200, 60), 1.5, 96_000, 1],
    ['exponential', (share) => 30 * 25 ** share, 3, 22_050, 1],
    ['up and down', (share) => 240 - 360 * Math.abs(share - 0.5), 3, 44_100, 0],
    ['short', line(100, 200), 0.5, 44_100, 1],
    ['close to Nyquist', line(80, 350), 2, 8000, 1],
  ])('are within -25 dB of it, ends included: %s', (_, hzAt, seconds, rate, tilt) => {
    const clean = harmonics(hzAt, seconds, rate, tilt)
    expect(errorDb(play(modelOf(overNoise(clean, 30), {}, rate)).sines, clean)).toBeLessThan(-25)
  })

  it('follow a fade at each end', () => {
    const sweep = harmonics(line(80, 160), 2)
    const clean = sweep.map((x, i) => x * Math.min(1, i / 900, (sweep.length - i) / 900))
    expect(errorDb(play(modelOf(overNoise(clean, 30))).sines, clean)).toBeLessThan(-25)
  })
})

it('follows a steady tone and a gliding one together', () => {
  const glide = sine(1, 2).map(
    (_, i) => 0.2 * Math.sin(2 * Math.PI * (1000 + i / 200) * (i / RATE)),
  )
  const clean = mix(sine(300, 2, 0.2), glide)
  expect(errorDb(play(modelOf(overNoise(clean, 30))).sines, clean)).toBeLessThan(-25)
})

describe('the stochastic part', () => {
  const noise = whiteNoise(2 * RATE, 0.1)

  it('has the level of noise in every octave, and none of its waveform', () => {
    const { sines, stochastic } = play(modelOf(noise))
    expect(rmsDb(sines)).toBeLessThan(rmsDb(noise) - 20)
    for (let hz = 80; hz < 11_000; hz *= 2)
      expect(Math.abs(bandDb(stochastic, hz, 2 * hz) - bandDb(noise, hz, 2 * hz))).toBeLessThan(1)
    expect(errorDb(stochastic, noise)).toBeCloseTo(3, 0)
  })

  it('keeps pulses at a diesel’s firing rate', () => {
    const pulsed = noise.map((x, i) => x * (1 + Math.cos((2 * Math.PI * 30 * i) / RATE)))
    const envelope = play(modelOf(pulsed)).stochastic.map(Math.abs)
    expect(amplitudeAt(envelope, 30) / amplitudeAt(pulsed.map(Math.abs), 30)).toBeGreaterThan(0.7)
  })
})

it('gives the same samples whichever pieces are read', () => {
  const model = modelOf(overNoise(harmonics(line(100, 200), 1), 10))
  const whole = play(model).resynthesis
  expect(
    errorDb(synthesiser(model)(12_345, 5000).resynthesis, whole.slice(12_345, 17_345)),
  ).toBeLessThan(-100)
})

describe('settings', () => {
  const burst = sine(3000, 2, 0.1).map((x, i) => (i > 30_000 && i < 43_000 ? x : 0))
  const sound = overNoise([sine(440, 2, 0.5), sine(1000, 2, 0.005), burst].reduce(mix), 70)
  const heard = (settings) => {
    const { sines } = play(modelOf(sound, { windowMs: 50, ...settings }))
    return [440, 1000, 3000].filter((hz) => amplitudeAt(sines, hz) > 0.002)
  }

  it.each([
    [{}, [440, 1000, 3000]],
    [{ thresholdDb: -40 }, [440, 3000]],
    [{ maxTracks: 1 }, [440]],
    [{ minDurationMs: 500 }, [440, 1000]],
  ])('%j keeps the tones %j', (settings, tones) => expect(heard(settings)).toEqual(tones))

  it('parts two close tones only in a long window, which it chooses by itself', () => {
    const pair = mix(sine(500, 2, 0.3), sine(520, 2, 0.3))
    const lasting = (settings) => {
      const { sines } = modelOf(overNoise(pair, 40), settings)
      return sines.tracks.filter(
        (track) => trackSpanS(sines, track)[1] - trackSpanS(sines, track)[0] > 1.9,
      )
    }
    expect(lasting({ windowMs: 20 }).length).toBeLessThan(2)
    expect(lasting({}).map(({ hz }) => Math.round(hz[10]))).toEqual([500, 520])
  })
})

it('takes silence, an offset and a handful of samples, and refuses eleven minutes at once', () => {
  for (const samples of [new Float32Array(5000), new Float32Array(5000).fill(0.5)])
    expect(peakOf(play(modelOf(samples)).resynthesis)).toBeLessThan(1e-4)
  for (const length of [1, 2, 31, 600, 1500])
    expect(play(modelOf(whiteNoise(length, 0.1))).resynthesis.every(Number.isFinite)).toBe(true)
  expect(() => decompose({ sampleRate: RATE, frames: 660 * RATE })).toThrow('10 minutes')
})

describe('edits', () => {
  const sound = overNoise(
    harmonics(() => 200, 1.5),
    25,
  )
  const model = modelOf(sound)

  it('transposes the partials and keeps the length', () => {
    const { sines } = edit(model, { transposeSt: 7 })
    expect(sines).toHaveLength(sound.length)
    expect(amplitudeAt(sines, 600 * 2 ** (7 / 12))).toBeCloseTo(0.1 / 3, 3)
  })

  it('drops what is transposed past Nyquist, and folds nothing back', () => {
    const { sines } = edit(modelOf(sine(9000, 0.5, 0.5)), { transposeSt: 24 })
    expect(peakOf(sines)).toBeLessThan(1e-3)
  })

  it.each([0.25, 3])('stretches by %s and keeps pitch and levels', (stretch) => {
    const { sines, stochastic } = edit(model, { stretch })
    expect(sines).toHaveLength(Math.round(stretch * sound.length))
    expect(amplitudeAt(sines, 400)).toBeCloseTo(0.05, 3)
    expect(Math.abs(rmsDb(stochastic) - (rmsDb(sound) - 25))).toBeLessThan(1)
  })

  it('silences the track under a box, and only that', () => {
    const lines = trackLines(model.sines, 10)
    const box = { startS: 10.7, endS: 10.701, lowHz: 390, highHz: 410 }
    const silenced = [...model.sines.tracks.keys()].filter((n) => lineTouches(lines, n, box))
    expect(silenced.map((n) => Math.round(hzOfLine(lines, n, 11)))).toEqual([400])
    const { resynthesis } = edit(model, { silenced })
    expect(amplitudeAt(resynthesis, 400)).toBeLessThan(5e-4)
    expect(amplitudeAt(resynthesis, 600)).toBeCloseTo(0.1 / 3, 3)
  })

  it.each([25, 50, 90])('morphs %s per cent of the way with one pitch, not two', (morphPct) => {
    const other = modelOf(
      overNoise(
        harmonics(() => 310, 1).map((x) => x / 2),
        25,
      ),
    )
    const { sines } = edit(model, { morphPct }, other)
    const hz = 200 * 1.55 ** (morphPct / 100)
    expect(strongestHz(sines)).toBeCloseTo(hz, 0)
    expect(amplitudeAt(sines, 3 * hz) / (0.1 / 3)).toBeCloseTo(1 - morphPct / 200, 1)
    for (const end of [200, 310]) expect(amplitudeAt(sines, end)).toBeLessThan(0.002)
  })
})

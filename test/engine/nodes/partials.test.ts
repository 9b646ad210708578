import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { peakOf } from '../../../src-core/dsp/levels.ts'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { EngineHost } from '../../../src-core/engine/host.ts'
import { NOISE_CENTRES_HZ } from '../../../src-core/models/noise-bands.ts'
import declaration from '../../../src-core/nodes/partials.ts'
import { compile } from '../../../src-core/patch/compile.ts'
import { measureBank } from '../../../src-core/sms/partial-bank.ts'
import { mix, whiteNoise } from '../../support/machine-sounds.ts'
import { buildPatch, ENGINE, renderPatch } from '../../support/patches.ts'
import { amplitudeAt, bandDb, centreHz, rmsDb, sine, spectrum } from '../../support/sound.ts'

const NO_NOISE = Array(32).fill(-140)
const tone = (hz, levelDb, rest) => ({ hz, levelDb, waverHz: 0, ...rest })
const patchOf = (data, params) =>
  buildPatch({ bank: { type: 'partials', data, params } }, ['bank > out'])
const render = (partials, params = {}, noiseDb = NO_NOISE, seconds = 1) =>
  renderPatch(patchOf({ partials, noiseDb }, params), seconds)

it('plays each partial at its level, times the pitch, unless it is muted', () => {
  const partials = [tone(7001, -26), tone(333, -20), tone(900, -6, { muted: true })]
  const sound = render(partials, { pitch: 1.5, partialsDb: -6 })
  expect(amplitudeAt(sound, 499.5)).toBeCloseTo(10 ** (-26 / 20), 3)
  expect(amplitudeAt(sound, 10_501.5)).toBeCloseTo(10 ** (-32 / 20), 3)
  expect(amplitudeAt(sound, 1350)).toBeLessThan(1e-5)
})

it('fades a partial out before Nyquist', () => {
  expect(peakOf(render([tone(12_000, 0)], { pitch: 2 }))).toBe(0)
})

it('spreads a wavering partial by its waver', () => {
  const { power, binHz } = spectrum(render([tone(2000, -6, { waverHz: 20 })], {}, NO_NOISE, 20))
  const moment = (order) =>
    power.reduce((sum, p, bin) => sum + p * (bin * binHz - 2000) ** order, 0)
  expect(Math.abs(Math.sqrt(moment(2) / moment(0)) / 20 - 1)).toBeLessThan(0.15)
})

it('plays a noise band at its level, and moves it with the pitch as far as asked', () => {
  const noiseDb = NO_NOISE.with(18, -20)
  expect(rmsDb(render([], {}, noiseDb, 4))).toBeCloseTo(-20, 0)
  for (const noiseFollowPct of [0, 50, 100]) {
    const ratio = centreHz(render([], { pitch: 4, noiseFollowPct }, noiseDb)) / NOISE_CENTRES_HZ[18]
    expect(Math.log2(ratio)).toBeCloseTo(noiseFollowPct / 50, 1)
  }
})

it('is refused or stays finite, whatever its table holds', () => {
  const { image, steps } = compile(patchOf())
  expect(() => new EngineHost(ENGINE).load(image)).not.toThrow()
  const patch = patchOf()
  const index = steps.findIndex(({ operation }) => operation.id === 'bank')
  const pack = vi.spyOn(declaration.data, 'pack')
  fc.assert(
    fc.property(fc.array(fc.float(), { maxLength: 600, size: 'max' }), (table) => {
      pack.mockReturnValue(table)
      const load = () => new EngineHost(ENGINE).load(compile(patch).image)
      if (table.length < 96 || table.length >= 96 + 33 * 12) return void expect(load).toThrow()
      const engine = load()
      const read = engine.tap(index, 0)
      for (let block = 0; block < 10; block++) engine.render({})
      expect(read().every(Number.isFinite)).toBe(true)
    }),
    { numRuns: 60 },
  )
  pack.mockRestore()
})

it('plays a machine’s tones and noise again from the bank measured on it', () => {
  const tones = [
    [97.3, 0.2],
    [1194, 0.02],
    [1230, 0.01],
    [7153.5, 0.002],
  ]
  const noise = whiteNoise(4 * 48_000, 0.02)
  const sound = tones.map(([hz, level]) => sine(hz, 4, level, 48_000)).reduce(mix, noise)
  const { bank } = measureBank(signalOf(sound, 48_000))
  expect(bank.partials).toHaveLength(tones.length)
  tones.forEach(([hz, level], i) => {
    expect(bank.partials[i].hz).toBeCloseTo(hz, 0)
    expect(Math.abs(bank.partials[i].levelDb - 20 * Math.log10(level))).toBeLessThan(0.7)
  })
  const played = renderPatch(patchOf(bank), 4)
  for (let hz = 80; hz < 6000; hz *= 2) {
    // Each is a share of its own whole, since the two spectra differ in length.
    const share = (samples, rate) =>
      bandDb(samples, hz, 2 * hz, rate) - bandDb(samples, 20, 16_000, rate)
    expect(Math.abs(share(played, 44_100) - share(sound, 48_000))).toBeLessThan(1.5)
  }
  expect(rmsDb(played)).toBeCloseTo(rmsDb(sound), 0)
})

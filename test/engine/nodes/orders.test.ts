import { describe, expect, it } from 'vitest'
import { spectrumAnalyser } from '../../../src-core/dsp/power-spectrum.ts'
import { hannWindow } from '../../../src-core/dsp/windows.ts'
import {
  fitNoiseLevelsDb,
  NOISE_CENTRES_HZ,
  noiseBandPowers,
} from '../../../src-core/models/noise-bands.ts'
import { buildPatch, renderPatch } from '../../support/patches.ts'
import { amplitudeAt, rmsDb, sharpestBend } from '../../support/sound.ts'

function model(data, params = {}) {
  return buildPatch({ engine: { type: 'orders', data, params } }, ['engine > out'])
}

const FULL = { throttle: 100 }
const layer = (levelsDb, more = {}) => ({
  loadPct: 100,
  rpm: [1000, 9000],
  levelsDb: [levelsDb, levelsDb],
  ...more,
})
const noiseOnly = (noiseDb, more = {}) =>
  model({ orders: [1], layers: [layer([-140], { noiseDb: [noiseDb, noiseDb] })], ...more })

describe('orders', () => {
  it.each([
    [[0.5, 2, 3.25, 9, 30]],
    [[2, 60, 70, 100]],
    [[0.5, 1, 1.5, 2, 50, 60, 70, 80, 150, 300]],
  ])('plays the sum of sines that the map states, for orders %j', (orders) => {
    const phases = orders.map((_, i) => 37 * i - 100)
    const data = {
      orders,
      layers: [
        layer(
          orders.map(() => -20),
          { phasesDeg: [phases, phases] },
        ),
      ],
    }
    // 60 * 44100 / 1024: the crank's step is exact.
    const sound = renderPatch(model(data), 0.5, { ...FULL, rpm: 2583.984375 })
    const error = sound.map((sample, n) =>
      orders.reduce(
        (left, order, i) =>
          left - 0.1 * Math.sin(2 * Math.PI * ((order * n) / 1024 + phases[i] / 360)),
        sample,
      ),
    )
    expect(rmsDb(error) - rmsDb(sound)).toBeLessThan(-70)
  })

  it('interpolates amplitude between rows and between loads, at one pitch', () => {
    const rows = (loadPct, low, high) => ({ loadPct, rpm: [2000, 4000], levelsDb: [[low], [high]] })
    const patch = model({ orders: [2], layers: [rows(0, -40, -40), rows(100, -20, 0)] })
    const at = (throttle) => amplitudeAt(renderPatch(patch, 1, { rpm: 3000, throttle }), 100)
    expect(at(100)).toBeCloseTo(0.55, 3)
    expect(at(0)).toBeCloseTo(0.01, 3)
    expect(at(50)).toBeCloseTo(0.28, 3)
  })

  it('fades to silence at rest, rises gently above its range, and drops orders before Nyquist', () => {
    const patch = model({ orders: [2], layers: [layer([0])] })
    const at = (rpm) => amplitudeAt(renderPatch(patch, 1, { ...FULL, rpm }), rpm / 30)
    expect([at(0), at(500), at(18_000)]).toEqual([
      0,
      expect.closeTo(0.5),
      expect.closeTo(Math.SQRT2),
    ])
    const high = model({ orders: [300], layers: [layer([0])] })
    expect(rmsDb(renderPatch(high, 0.1, { ...FULL, rpm: 5000 }))).toBe(-Infinity)
  })

  it('sweeps an order through every internal rate without a click', () => {
    const drive = { timeS: Float64Array.of(0, 2), columns: { rpm: Float32Array.of(1000, 9000) } }
    const sound = renderPatch(model({ orders: [50], layers: [layer([0])] }), 2, FULL, { drive })
    // A clean sine obeys x[n - 1] + x[n + 1] = 2 cos(w) x[n], with w changing slowly.
    let worst = 0
    for (let n = 4410; n < sound.length - 2; n++) {
      const energy = (at) => sound[at] ** 2 - sound[at - 1] * sound[at + 1]
      worst = Math.max(worst, Math.abs(energy(n) - energy(n - 1)))
    }
    expect(worst).toBeLessThan(0.005)
    expect(sharpestBend(sound)).toBeGreaterThan(0.9)
  })

  it('mutes and solos', () => {
    const data = { orders: [1, 2], layers: [layer([0, 0], { noiseDb: [[-60], [-60]] })] }
    const heard = (more) => {
      const sound = renderPatch(model({ ...data, ...more }), 0.5, { ...FULL, rpm: 6000 })
      return [100, 200].map((hz) => Math.round(amplitudeAt(sound, hz)))
    }
    expect([heard({}), heard({ muted: [1] }), heard({ solo: [1] })]).toEqual([
      [1, 1],
      [0, 1],
      [1, 0],
    ])
  })

  it('gives each noise band the level that was fitted, over a steep and bumpy spectrum', () => {
    const wantedDb = NOISE_CENTRES_HZ.map((_, band) => -25 - 1.7 * band + 4 * Math.sin(band))
    const patch = noiseOnly(fitNoiseLevelsDb(wantedDb.map((db) => 10 ** (db / 10))))
    const sound = renderPatch(patch, 40, { ...FULL, rpm: 3000 })
    const size = 32_768
    const analyse = spectrumAnalyser(hannWindow(size))
    const frames = Math.floor(sound.length / (size / 2)) - 1
    const mean = new Float64Array(size / 2)
    for (let frame = 0; frame < frames; frame++)
      analyse(sound.subarray((frame * size) / 2)).forEach(
        (power, bin) => (mean[bin] += power / 3 / frames),
      )
    const errors = noiseBandPowers(mean, 44_100 / size).map((power, band) =>
      Math.abs(10 * Math.log10(power) - wantedDb[band]),
    )
    expect(Math.max(...errors)).toBeLessThan(0.8)
  })

  it('pulses the noise in step with the crank, at the same power', () => {
    const noiseDb = NOISE_CENTRES_HZ.map((hz) => (hz > 800 ? -40 : -140))
    const render = (more) => renderPatch(noiseOnly(noiseDb, more), 4, { ...FULL, rpm: 1500 })
    const [plain, pulsed] = [render({}), render({ pulse: { order: 2, shape: [1, 2, 1, 0] } })]
    const quarter = (which) =>
      rmsDb(pulsed.filter((_, n) => Math.round((n % 882) / 220.5) === which))
    expect(quarter(1) - quarter(3)).toBeGreaterThan(12)
    expect(rmsDb(pulsed)).toBeCloseTo(rmsDb(plain), 0)
  })
})

import { describe, expect, it } from 'vitest'
import { biquadCascade, butterworth } from '../../../src-core/dsp/biquad.ts'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { buildEngineModel } from '../../../src-core/models/engine-patch.ts'
import { addOrder, blankMap, levelsAt, paint } from '../../../src-core/models/map-edits.ts'
import { orderMapSchema } from '../../../src-core/models/order-map.ts'
import { shrinkModel } from '../../../src-core/models/shrink.ts'
import { compile } from '../../../src-core/patch/compile.ts'
import { driveOfTrace, traceOf } from '../../../src-core/rpm/trace.ts'
import { buildPatch, renderPatch } from '../../support/patches.ts'
import { amplitudeAt, rmsDb, sharpestBend } from '../../support/sound.ts'
import { course, syntheticEngine, whiteNoise } from '../../support/synthetic-engine.ts'

function build(type, sound, rpmAt, kind = { cylinders: 4, strokes: 4 }) {
  const take = {
    name: 'test',
    signal: signalOf(sound, 44_100),
    trace: traceOf(sound.length / 44_100, rpmAt),
  }
  return buildEngineModel([take], { name: 'test', type, kind })
}

function correlation(a, b) {
  let [ab, aa, bb] = [0, 0, 0]
  for (let i = 0; i < a.length; i++)
    [ab, aa, bb] = [ab + a[i] * b[i], aa + a[i] * a[i], bb + b[i] * b[i]]
  return ab / Math.sqrt(aa * bb)
}

/** At 3000 rpm a cycle is 1764 samples. */
const CYCLE = 1764
const SWEEP = course([0, 1500], [8, 6000])
const swept = syntheticEngine(SWEEP, 8)
const MODELS = {
  orders: build('orders', swept, SWEEP).patch,
  grains: build('grains', swept, SWEEP).patch,
}

it('gives a grain model the range of the grains that it holds', () => {
  const { patch, lowRpm, highRpm } = build('grains', swept, SWEEP)
  const rpms = patch.nodes[0].data.onLoad.map(([rpm]) => Math.round(rpm))
  expect([lowRpm, highRpm]).toEqual([rpms[0], rpms.at(-1)])
})

describe('an order model', () => {
  it('keeps the waveform, and so the orders’ relative phases', () => {
    const sound = syntheticEngine(() => 3000, 2)
    const played = renderPatch(build('orders', sound, () => 3000).patch, 1)
    const matches = Array.from({ length: CYCLE }, (_, lag) =>
      correlation(sound.subarray(8820, 8820 + 2 * CYCLE), played.subarray(8820 + lag)),
    )
    expect(Math.max(...matches)).toBeGreaterThan(0.95)
  })

  it('makes one row of a steady recording that wanders, with no sliver at its top', () => {
    const wander = course([0, 2960], [1.7, 3015], [2, 3045])
    const { layers } = build('orders', syntheticEngine(wander, 2), wander).patch.nodes[0].data
    expect(layers[0].rpm).toEqual([expect.closeTo(2995, -1)])
  })

  it('pulses its noise as deeply as the recording does, at the same place in the cycle', () => {
    const turn = (i) => (2 * Math.PI * i) / (CYCLE / 4)
    const sound = whiteNoise(88_200).map(
      (noise, i) => 0.3 * Math.sin(turn(i)) + 0.05 * noise * (1 + 0.8 * Math.cos(turn(i))),
    )
    const played = renderPatch(build('orders', sound, () => 3000).patch, 3)
    const hiss = played.map((sample, i) =>
      i > 1 ? (sample - 2 * played[i - 1] + played[i - 2]) ** 2 : 0,
    )
    const mean = hiss.reduce((a, b) => a + b) / hiss.length
    expect(amplitudeAt(hiss, 100) / mean).toBeCloseTo(1.6 / 1.32, 0.7)
    // The noise peaks where the tone rises through zero.
    expect(correlation(hiss.subarray(0, -110), played.subarray(110))).toBeGreaterThan(0.3)
  })

  it('models a motor whose base order is not whole', () => {
    const sound = whiteNoise(44_100).map(
      (noise, i) => 0.01 * noise + 0.2 * Math.sin((2 * Math.PI * 730 * i) / 44_100),
    )
    const { patch } = build('orders', sound, () => 6000, { baseOrder: 7.3 })
    expect(amplitudeAt(renderPatch(patch, 1, { rpm: 6000 }), 730)).toBeCloseTo(0.2, 2)
  })
})

describe.each(['orders', 'grains'])('%s', (type) => {
  it.each([700, 2345, 8000])('put the firing line where the formula says at %d rpm', (rpm) => {
    const sound = renderPatch(MODELS[type], 8, { rpm })
    const [below, line, above] = [0.99, 1, 1.01].map((ratio) =>
      amplitudeAt(sound, (ratio * rpm) / 30),
    )
    expect(line).toBeGreaterThan(5 * Math.max(below, above))
    expect(line).toBeGreaterThan(0.01)
  })

  it('sweep up and down in a fifth of a second without a click', () => {
    const drive = driveOfTrace(traceOf(2, (timeS) => 3750 - 2250 * Math.cos(5 * Math.PI * timeS)))
    const held = Math.max(
      ...[1500, 3000, 6000].map((rpm) =>
        sharpestBend(renderPatch(MODELS[type], 2, { rpm }).subarray(8)),
      ),
    )
    expect(sharpestBend(renderPatch(MODELS[type], 2, {}, { drive }).subarray(8))).toBeLessThan(
      2 * held,
    )
  })

  it('tell a run-down from the run-up before it', () => {
    const rpmAt = course([0, 1500], [4, 5000], [7, 1500])
    const sound = syntheticEngine(rpmAt, 7).map((sample, i) =>
      i > 4 * 44_100 ? sample / 5 : sample,
    )
    const { patch, hasBothLoads } = build(type, sound, rpmAt)
    const level = (throttle) => rmsDb(renderPatch(patch, 1, { rpm: 3000, throttle }))
    expect(hasBothLoads).toBe(true)
    expect(Math.abs(level(100) - level(0) - 14)).toBeLessThan(1.5)
    const along = renderPatch(patch, 7, {}, { drive: driveOfTrace(traceOf(7, rpmAt)) })
    const falling = (samples) => rmsDb(samples.subarray(5 * 44_100, 6 * 44_100))
    expect(Math.abs(falling(along) - falling(sound))).toBeLessThan(1.5)
  })

  it('shrink to half, and stay as loud', () => {
    const { patch } = shrinkModel(MODELS[type], 'engine', 0.5)
    expect(compile(patch).image.length).toBeLessThan(0.65 * compile(MODELS[type]).image.length)
    const [whole, half] = [MODELS[type], patch].map((model) =>
      rmsDb(renderPatch(model, 2, { rpm: 3000 })),
    )
    expect(Math.abs(whole - half)).toBeLessThan(1)
    expect(shrinkModel(patch, 'output', 0.5)).toBeUndefined()
  })
})

describe('a grain model', () => {
  it('holds an RPM for a minute with no grain twice running, and no loop', () => {
    const hiss = biquadCascade(butterworth('highPass', 8, 5000, 44_100))(
      renderPatch(MODELS.grains, 60, { rpm: 3000 }),
    )
    const cycles = Array.from({ length: 1500 }, (_, n) =>
      hiss.subarray(n * CYCLE + 600, n * CYCLE + 900),
    )
    const known = []
    const names = cycles.map((cycle) => {
      const name = known.findIndex((other) => correlation(cycle, other) > 0.7)
      return name < 0 ? known.push(cycle) - 1 : name
    })
    const repeats = (lag) =>
      names.filter((name, n) => name === names[n + lag]).length / (names.length - lag)
    expect(known.length).toBeGreaterThanOrEqual(10)
    expect(known.length).toBeLessThan(40)
    expect([1, 2, 3].map(repeats)).toEqual([0, 0, 0])
    expect(Math.max(...Array.from({ length: 750 }, (_, lag) => repeats(lag + 1)))).toBeLessThan(
      0.25,
    )
  })
})

describe('painting', () => {
  it('sounds a new order of a blank map only where it is painted', () => {
    const blank = addOrder(blankMap(), 2.37)
    const dab = {
      layer: 0,
      part: 'orders',
      column: blank.orders.indexOf(2.37),
      fromRpm: 2500,
      toRpm: 3500,
      levelDb: () => -20,
    }
    const data = orderMapSchema.parse(paint(blank, dab))
    const patch = buildPatch({ engine: { type: 'orders', data } }, ['engine > out'])
    expect(amplitudeAt(renderPatch(patch, 1, { rpm: 3000 }), 118.5)).toBeCloseTo(0.1, 3)
    expect(rmsDb(renderPatch(patch, 0.1, { rpm: 5000 }))).toBe(-Infinity)
  })

  it('leaves the rest of a coarse map as it sounded', () => {
    const map = {
      orders: [1, 2],
      layers: [
        {
          loadPct: 100,
          rpm: [1000, 5000],
          levelsDb: [
            [-40, -20],
            [-20, 0],
          ],
        },
      ],
    }
    const [layer] = paint(map, {
      layer: 0,
      part: 'orders',
      column: 0,
      fromRpm: 0,
      toRpm: 9000,
      levelDb: () => -6,
    }).layers
    expect(levelsAt(layer, layer.levelsDb, 3000)).toEqual([
      -6,
      expect.closeTo(20 * Math.log10(0.55), 0),
    ])
  })
})

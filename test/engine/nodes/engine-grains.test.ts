import { describe, expect, it } from 'vitest'
import { buildPatch, renderPatch } from '../../support/patches.ts'
import { amplitudeAt, pcm16, rmsDb, sharpestBend, sine } from '../../support/sound.ts'

/** Four periods in each cycle of 1764 samples, which is 3000 rpm. */
const samples = pcm16(sine(100, 1, 0.5))
const grain = (cycle, gain = 1) => [3000, 1764 * cycle, 1, 0.25, gain]

function model(onLoad, offLoad = []) {
  return buildPatch(
    { engine: { type: 'engine-grains', samples, data: { cycleTurns: 2, onLoad, offLoad } } },
    ['engine > out'],
  )
}

describe('engine-grains', () => {
  it.each([
    [3000, 0.5],
    [1500, 0.25],
    [6000, 0.707],
  ])('joins grains in step at %d rpm', (rpm, amplitude) => {
    const sound = renderPatch(model([1, 2, 3, 4].map((cycle) => grain(cycle))), 2, { rpm })
    expect(amplitudeAt(sound, rpm / 30) / amplitude).toBeCloseTo(1, 1)
    expect(sharpestBend(sound.subarray(8))).toBeLessThan(
      3 * amplitude * ((2 * Math.PI * rpm) / 30 / 44_100) ** 2 + 1e-4,
    )
  })

  it('follows the load between its two sets', () => {
    const at = (throttle) =>
      amplitudeAt(renderPatch(model([grain(1)], [grain(2, 0.2)]), 1, { rpm: 3000, throttle }), 100)
    expect([at(0), at(100)]).toEqual([expect.closeTo(0.1, 1.5), expect.closeTo(0.5, 1)])
    expect(at(50)).toBeGreaterThan(0.25)
    expect(at(50)).toBeLessThan(0.4)
  })

  it('is silent at rest, and for a grain longer than its recording', () => {
    expect(rmsDb(renderPatch(model([grain(1)]), 0.2, { rpm: 0 }))).toBe(-Infinity)
    expect(rmsDb(renderPatch(model([[3000, 0, 100, 1, 1]]), 0.2, { rpm: 3000 }))).toBe(-Infinity)
  })
})

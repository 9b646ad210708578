import { expect, it } from 'vitest'
import { seededRandom } from '../../../src-core/dsp/random.ts'
import { buildPatch, renderPatch } from '../../support/patches.ts'
import { centreHz, pcm16, rmsDb, sine } from '../../support/sound.ts'

function play(samples, params, options = {}, seconds = 2) {
  return renderPatch(
    buildPatch({ voice: { type: 'granular', samples, params, options, follows: {} } }, [
      'voice > out',
    ]),
    seconds,
  )
}

it.each([
  ['linear', { pitchSt: 2, rangeSt: 12, rise: 0.5, intervalSt: -3, detuneSt: 4 }, 7],
  ['quadratic', { pitchSt: 1, rangeSt: 2, rise: 1 }, 9],
  ['quadratic', { pitchSt: -3, rise: 0 }, -9],
  ['cubic', { pitchSt: -2, rise: 0, intervalSt: 1 }, -7],
])('with a %s shape and %o shifts by %d semitones', (shape, params, semitones) => {
  const sound = play(pcm16(sine(1000, 2, 0.5)), params, { shape })
  expect(12 * Math.log2(centreHz(sound) / 1000)).toBeCloseTo(semitones, 1)
})

it.each([0, 0.5, 1])('plays at the recording’s level with a window of %d', (window) => {
  const random = seededRandom(3)
  const recording = Float32Array.from({ length: 100_000 }, () => random() - 0.5)
  expect(
    Math.abs(rmsDb(play(pcm16(recording), { window }, {}, 4)) - rmsDb(recording)),
  ).toBeLessThan(0.2)
})

it.each([
  [{ shorten: 0 }, 17_640],
  [{ shorten: 0.5, pitchSt: 12 }, 13_230],
  [{ shorten: 1, pitchSt: -12 }, 8820],
  [{ shorten: 1, shortestMs: 46 }, 2048],
])('with %o starts eight grains every %d samples, whatever the pitch', (params, length) => {
  // On a rising ramp the output steps wherever a rectangular grain starts.
  const ramp = Int16Array.from({ length: 60_000 }, (_, i) => i - 30_000)
  const sound = play(ramp, { longestMs: 400, shortestMs: 200, spreadMs: 0, window: 0, ...params })
  const starts = [...sound.keys()].filter((i) => i > 1 && Math.abs(sound[i] - sound[i - 1]) > 3e-4)
  expect(Math.abs(starts[16] - starts[8] - length)).toBeLessThan(4)
})

it('keeps every grain inside the recording while the pitch leaps', () => {
  const follows = {
    pitchSt: {
      signal: 'spare1',
      shape: 'linear',
      points: [
        [0, -24],
        [1, 36],
      ],
    },
  }
  const voice = {
    type: 'granular',
    samples: new Int16Array(5000).fill(16_384),
    params: { window: 0 },
    follows,
  }
  const timeS = Float64Array.from({ length: 60 }, (_, step) => step / 30)
  const drive = { timeS, columns: { spare1: Float32Array.from(timeS, (_, step) => step % 2) } }
  const sound = renderPatch(buildPatch({ voice }, ['voice > out']), 2, {}, { drive })
  expect(sound.every((sample) => Math.abs(sample - 0.5 * Math.sqrt(8)) < 1e-4)).toBe(true)
})

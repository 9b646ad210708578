import fc from 'fast-check'
import { expect, it } from 'vitest'
import { peakOf } from '../../../src-core/dsp/levels.ts'
import { MonitorLimiter } from '../../../src-core/dsp/monitor-limiter.ts'
import { sine } from '../../support/sound.ts'

function limit(samples) {
  const limiter = new MonitorLimiter()
  const output = new Float32Array(samples.length)
  for (let at = 0; at + 128 <= samples.length; at += 128) {
    limiter.process(
      [samples.subarray(at, at + 128)],
      [output.subarray(at, at + 128), new Float32Array(128)],
    )
  }
  return output
}

it('lets nothing past -1 dBFS', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(2047), fc.float())), (spikes) => {
      const sound = sine(440, 2048 / 44_100, 0.8)
      for (const [at, value] of spikes) sound[at] = value
      expect(peakOf(limit(sound))).toBeLessThanOrEqual(0.8913)
    }),
  )
})

it('passes a quiet sound unchanged, a block later', () => {
  const sound = sine(440, 1280 / 44_100, 0.5)
  expect(limit(sound).subarray(128)).toEqual(sound.subarray(0, -128))
})

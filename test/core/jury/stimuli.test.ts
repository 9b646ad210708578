import { expect, it } from 'vitest'
import { peakOf } from '../../../src-core/dsp/levels.ts'
import { applyGain, fadeEnds, monoOf, stimulusGains } from '../../../src-core/jury/stimuli.ts'
import { stationaryLoudness } from '../../../src-core/meters/loudness.ts'
import { sine } from '../../support/sound.ts'

const tone = (hz, amplitude) => ({ name: `${hz} Hz`, channels: [sine(hz, 1, amplitude)] })

it('matches loudness and not level, as loud as the ceiling allows', () => {
  const stimuli = [tone(100, 0.01), tone(1000, 2), tone(4000, 0.3)]
  stimuli.forEach(fadeEnds)
  stimulusGains(stimuli, true).forEach((gain, index) => applyGain(stimuli[index], gain))
  const [low, ...others] = stimuli.map((stimulus) => stationaryLoudness(monoOf(stimulus), 1).sone)
  for (const sone of others) expect(Math.abs(sone / low - 1)).toBeLessThan(0.01)
  const peaks = stimuli.map(({ channels }) => peakOf(channels[0]))
  expect(peaks[0]).toBeCloseTo(0.891, 3)
  expect(peaks[2]).toBeLessThan(peaks[1])
  expect(peaks[1]).toBeLessThan(peaks[0])
})

it('otherwise keeps the sounds’ relative levels, under the ceiling', () => {
  expect(stimulusGains([tone(100, 0.1), tone(900, 0.5)], false)).toEqual([1, 1])
  expect(stimulusGains([tone(100, 0.1), tone(900, 2)], false)).toEqual(
    Array(2).fill(expect.closeTo(0.4456, 3)),
  )
})

it('names a sound that is silent', () => {
  expect(() => stimulusGains([tone(100, 0.1), tone(900, 0)], true)).toThrow('"900 Hz" is silent')
})

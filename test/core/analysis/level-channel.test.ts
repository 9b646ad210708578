import { expect, it } from 'vitest'
import { levelChannelWarnings } from '../../../src-core/analysis/level-channel.ts'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { readAudio } from '../../support/audio-files.ts'
import { hasData, RUN_UP } from '../../support/files.ts'
import { sine } from '../../support/sound.ts'

const warningsOf = (samples, rate = 44_100) =>
  levelChannelWarnings(signalOf(samples, rate), 'a.wav')

it.skipIf(!hasData)('warns of a run-up’s RPM channel, and not of its microphone', async () => {
  const { samples, sampleRate } = await readAudio(RUN_UP)
  expect(samples.map((channel) => warningsOf(channel, sampleRate))).toEqual([
    [],
    [expect.stringContaining('a.wav holds a level')],
  ])
})

it.each([
  ['the lowest tone', sine(16, 2, 0.9)],
  ['a sound on an offset', sine(440, 2, 0.1).map((sample) => sample + 0.3)],
  ['silence', new Float32Array(1000)],
])('passes %s', (_, samples) => {
  expect(warningsOf(samples)).toEqual([])
})

import { expect, it } from 'vitest'
import { buildPatch, renderPatch } from '../../support/patches.ts'
import { amplitudeAt } from '../../support/sound.ts'

it.each([-80, -6, 0, 13.7, 40])('multiplies by %d dB and by its amount', (gainDb) => {
  const nodes = {
    tone: { type: 'oscillator', params: { levelDb: 0 } },
    gain: { type: 'gain', params: { gainDb, amount: 0.25 } },
  }
  const sound = renderPatch(buildPatch(nodes, ['tone > gain', 'gain > out']), 0.5)
  expect(amplitudeAt(sound, 220) / (0.25 * 10 ** (gainDb / 20))).toBeCloseTo(1, 4)
})

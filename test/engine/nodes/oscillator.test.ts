import { expect, it } from 'vitest'
import { buildPatch, renderPatch } from '../../support/patches.ts'
import { amplitudeAt, spectrum } from '../../support/sound.ts'

function play(wave, params) {
  return renderPatch(
    buildPatch(
      { tone: { type: 'oscillator', options: { wave }, params: { levelDb: 0, ...params } } },
      ['tone > out'],
    ),
    0.5,
  )
}

it('plays a sine that matches the formula', () => {
  const worst = play('sine', { frequencyHz: 441 })
    .subarray(0, 1000)
    .reduce(
      (most, sample, i) => Math.max(most, Math.abs(sample - Math.sin((2 * Math.PI * i) / 100))),
      0,
    )
  expect(worst).toBeLessThan(1e-5)
})

it.each([
  ['saw', (n) => 2 / (Math.PI * n)],
  ['triangle', (n) => ((n % 2) * 8) / (Math.PI * n) ** 2],
  ['pulse', (n) => (4 * Math.abs(Math.sin(0.3 * Math.PI * n))) / (Math.PI * n)],
])('gives a %s the harmonics of its Fourier series', (wave, amplitudeOf) => {
  const sound = play(wave, { frequencyHz: 300, widthPct: 30 })
  for (const n of [1, 2, 3, 4, 5, 21])
    expect(amplitudeAt(sound, 300 * n)).toBeCloseTo(amplitudeOf(n), 3)
})

it.each(['saw', 'triangle', 'pulse'])('keeps the aliases of a 2 kHz %s below -60 dB', (wave) => {
  const { power, binHz } = spectrum(play(wave, { frequencyHz: 2000 }))
  const aliases = power.filter((_, bin) => Math.abs(((bin * binHz + 1000) % 2000) - 1000) > 30)
  expect(10 * Math.log10(Math.max(...aliases) / Math.max(...power))).toBeLessThan(-60)
})

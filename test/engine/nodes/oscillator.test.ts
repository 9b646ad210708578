import { expect, it } from 'vitest'
import { fullSine, largestError, playSource } from '../../support/node-rig.ts'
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

it.each([6, 70])('gives a tremolo at %d Hz sidebands of half its depth', (tremoloHz) => {
  const sound = playSource({
    type: 'oscillator',
    params: { frequencyHz: 500, ratio: 2, levelDb: 0, amount: 0.5, tremoloHz, tremoloDepth: 0.6 },
  })
  const formula = (i) =>
    0.5 *
    Math.sin((2 * Math.PI * 1000 * i) / 44_100) *
    (1 + 0.6 * Math.sin((2 * Math.PI * tremoloHz * i) / 44_100))
  expect(largestError(sound, formula)).toBeLessThan(1e-3)
})

function modulated(wave, frequencyHz, modulatorHz, fmDepthHz) {
  const carrier = {
    type: 'oscillator',
    options: { wave },
    params: { frequencyHz, fmDepthHz, levelDb: 0 },
  }
  return renderPatch(
    buildPatch({ carrier, modulator: fullSine(modulatorHz) }, [
      'modulator > carrier:fm',
      'carrier > out',
    ]),
    0.5,
  )
}

it.each([3000, 130])(
  'gives FM of %d Hz the Bessel sidebands of index 2, through zero too',
  (hz) => {
    const sound = modulated('sine', hz, 200, 400)
    const bessel = [0.2239, 0.5767, 0.3528, 0.1289]
    bessel.forEach((amplitude, n) =>
      expect(amplitudeAt(sound, hz + 200 * n)).toBeCloseTo(amplitude, 3),
    )
  },
)

it('keeps a saw band-limited under FM', () => {
  const { power, binHz } = spectrum(modulated('saw', 2000, 250, 500))
  const aliases = power.filter((_, bin) => Math.abs(((bin * binHz + 125) % 250) - 125) > 30)
  expect(10 * Math.log10(Math.max(...aliases) / Math.max(...power))).toBeLessThan(-55)
})

it('falls silent rather than fold back when the ratio takes it past Nyquist', () => {
  expect(play('sine', { frequencyHz: 8000, ratio: 3 }).every((sample) => sample === 0)).toBe(true)
})

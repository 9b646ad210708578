import { spectrum } from './sound.ts'

/** The level of the strongest line below 20 kHz that is at none of these frequencies, in dBFS. */
export function strayDb(samples, expectedHz) {
  const { power, binHz } = spectrum(samples)
  const isStray = (bin) =>
    bin * binHz < 20_000 && expectedHz.every((hz) => Math.abs(bin * binHz - hz) > 15)
  return (
    10 *
    Math.log10(power.reduce((most, value, bin) => (value > most && isStray(bin) ? value : most), 0))
  )
}

/** Each multiple of `rateHz` up to 20 kHz and a little beyond, with a line `hz` to either side. */
export function imagesHz(hz, rateHz) {
  return Array.from({ length: 2 + 20_000 / rateHz }, (_, k) => [
    k * rateHz - hz,
    k * rateHz + hz,
  ]).flat()
}

import { describe, expect, it } from 'vitest'
import { gainToDb } from '../../../src-core/dsp/levels.ts'
import { weightingDb, weightingFilter } from '../../../src-core/dsp/weighting.ts'

/** IEC 61672-1, at the third-octave centres from 10 Hz to 20 kHz. */
const TABLES = {
  A: [
    -70.4, -63.4, -56.7, -50.5, -44.7, -39.4, -34.6, -30.2, -26.2, -22.5, -19.1, -16.1, -13.4,
    -10.9, -8.6, -6.6, -4.8, -3.2, -1.9, -0.8, 0, 0.6, 1, 1.2, 1.3, 1.2, 1, 0.5, -0.1, -1.1, -2.5,
    -4.3, -6.6, -9.3,
  ],
  C: [
    -14.3, -11.2, -8.5, -6.2, -4.4, -3, -2, -1.3, -0.8, -0.5, -0.3, -0.2, -0.1, 0, 0, 0, 0, 0, 0, 0,
    0, 0, -0.1, -0.2, -0.3, -0.5, -0.8, -1.3, -2, -3, -4.4, -6.2, -8.5, -11.2,
  ],
}
const centreHz = (band: number) => 10 * 10 ** (band / 10)

/** Class 1 allows 0.7 dB at 1 kHz, at least 1 dB elsewhere, and 2 dB or more from 10 kHz up. */
const limitDb = (hz: number) => (hz < 9000 ? 0.7 : 2)

function responseDb(impulse: Float64Array, cycles: number) {
  let [real, imaginary] = [0, 0]
  for (let i = 0; i < impulse.length; i++) {
    real += impulse[i] * Math.cos(2 * Math.PI * cycles * i)
    imaginary += impulse[i] * Math.sin(2 * Math.PI * cycles * i)
  }
  return gainToDb(Math.hypot(real, imaginary))
}

describe.each(['A', 'C'] as const)('%s-weighting', (weighting) => {
  it('gives the values of the standard’s table', () => {
    TABLES[weighting].forEach((levelDb, band) =>
      expect(Math.abs(weightingDb(weighting, centreHz(band)) - levelDb)).toBeLessThan(0.051),
    )
  })

  it.each([4000, 8000, 16_000, 22_050, 44_100, 48_000, 96_000, 192_000])(
    'filters within class 1 at %i Hz, across chunks',
    (sampleRate) => {
      const impulse = new Float64Array(Math.round(sampleRate / 4))
      impulse[0] = 1
      const filter = weightingFilter(weighting, sampleRate)
      filter(impulse.subarray(0, 7))
      filter(impulse.subarray(7))
      TABLES[weighting].forEach((levelDb, band) => {
        if (centreHz(band) >= sampleRate / 2) return
        const errorDb = responseDb(impulse, centreHz(band) / sampleRate) - levelDb
        expect(Math.abs(errorDb), `${centreHz(band)} Hz`).toBeLessThan(limitDb(centreHz(band)))
      })
    },
  )
})

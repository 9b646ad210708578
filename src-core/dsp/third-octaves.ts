/** A base-10 one-third-octave band of IEC 61260-1. */
export interface ThirdOctaveBand {
  /** What the band is called: 160 for the band at 158.5 Hz. */
  nominalHz: number
  centreHz: number
  lowHz: number
  highHz: number
}

const NOMINAL_DECADE = [1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000]

/** The band `index` steps above the one at 1 kHz. */
function bandAt(index: number): ThirdOctaveBand {
  const decade = Math.floor(index / 10)
  const at = (offset: number): number => 1000 * 10 ** ((index + offset) / 10)
  return {
    nominalHz: Number((NOMINAL_DECADE[index - 10 * decade] * 10 ** decade).toPrecision(3)),
    centreHz: at(0),
    lowHz: at(-0.5),
    highHz: at(0.5),
  }
}

/** From the band that holds `fromHz` to the one that holds `toHz`. */
export function thirdOctaveBands(fromHz = 20, toHz = 20_000): ThirdOctaveBand[] {
  const [first, last] = [fromHz, toHz].map((hz) => Math.round(10 * Math.log10(hz / 1000)))
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => bandAt(first + i))
}

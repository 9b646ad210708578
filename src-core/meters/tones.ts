import { spectrumAnalyser } from '../dsp/power-spectrum.ts'
import { hannWindow } from '../dsp/windows.ts'
import { quantileOf } from '../statistics.ts'
import { splOf } from './calibration.ts'
import { framer } from './track.ts'

/** Mean square in Pa² in each bin, so that bins add up to a band's power. */
export interface Spectrum {
  binHz: number
  power: Float64Array
}

export interface Tone {
  hz: number
  levelDb: number
  /** The tone's peak over the median of the bins around it. */
  prominenceDb: number
}

const windows = new Map<number, Float32Array>()

/** The averaged auto-power spectrum under a Hann window, with 75 % overlap. */
export class SpectrumAverage {
  frames = 0
  readonly push: (samples: Float32Array) => void
  readonly #binHz: number
  readonly #sum: Float64Array

  constructor(size: number, sampleRate: number) {
    const window = windows.get(size) ?? hannWindow(size)
    windows.set(size, window)
    const analyse = spectrumAnalyser(window)
    const sum = new Float64Array(size / 2)
    this.#binHz = sampleRate / size
    this.#sum = sum
    this.push = framer(size, size / 4, (frame) => {
      const power = analyse(frame)
      for (let bin = 0; bin < sum.length; bin++) sum[bin] += power[bin]
      this.frames++
    })
  }

  get spectrum(): Spectrum {
    // A sine's mean square is half its squared amplitude, and the window is 1.5 bins wide.
    const scale = 1 / (3 * Math.max(1, this.frames))
    return { binHz: this.#binHz, power: this.#sum.map((power) => power * scale) }
  }

  reset(): void {
    this.#sum.fill(0)
    this.frames = 0
  }
}

export function powerBetween({ binHz, power }: Spectrum, lowHz: number, highHz: number): number {
  const end = Math.min(power.length, Math.ceil(highHz / binHz))
  let sum = 0
  for (let bin = Math.max(0, Math.ceil(lowHz / binHz)); bin < end; bin++) sum += power[bin]
  return sum
}

const FLOOR_BLOCK_BINS = 24
const LOBE_BINS = 3

function lobePower({ binHz, power }: Spectrum, hz: number): number {
  return powerBetween({ binHz, power }, hz - LOBE_BINS * binHz, hz + LOBE_BINS * binHz)
}

/** Peaks that stand out from their surroundings, in order of frequency. */
export function findTones(
  spectrum: Spectrum,
  [lowHz, highHz]: readonly [number, number],
  leastProminenceDb: number,
): Tone[] {
  const { binHz, power } = spectrum
  const floors: number[] = []
  function floorAt(bin: number): number {
    const block = Math.round(bin / FLOOR_BLOCK_BINS)
    const reach = Math.max(FLOOR_BLOCK_BINS, Math.round(0.04 * bin))
    const centre = block * FLOOR_BLOCK_BINS
    return (floors[block] ??= quantileOf(
      power.subarray(Math.max(1, centre - reach), centre + reach),
      0.5,
    ))
  }

  const tones: Tone[] = []
  const end = Math.min(power.length - LOBE_BINS, highHz / binHz + 1)
  for (let bin = Math.max(LOBE_BINS, Math.floor(lowHz / binHz)); bin < end; bin++) {
    const peak = power[bin]
    if (peak <= power[bin - 1] || peak < power[bin + 1]) continue
    if (peak <= power[bin - 2] || peak < power[bin + 2]) continue
    const prominenceDb = 10 * Math.log10(peak / (floorAt(bin) + 1e-12 * peak))
    if (prominenceDb < leastProminenceDb) continue
    // Exact for a steady sine under a Hann window.
    const [below, at, above] = [power[bin - 1], peak, power[bin + 1]].map(Math.sqrt)
    const hz = binHz * (bin + (2 * (above - below)) / (below + 2 * at + above))
    if (hz >= lowHz && hz <= highHz)
      tones.push({ hz, levelDb: splOf(lobePower(spectrum, hz)), prominenceDb })
  }
  return tones
}

export interface ToneToNoise {
  hz: number
  ratioDb: number
  /** By the criterion of ECMA-418-1: 8 dB from 1 kHz up, and more below. */
  prominent: boolean
}

const MOST_TONES = 60
const HIGHEST_RATIO_DB = 100

function ratioOf(spectrum: Spectrum, hz: number, tones: readonly Tone[]): number {
  const widthHz = 25 + 75 * (1 + 1.4 * (hz / 1000) ** 2) ** 0.69
  const lowHz = hz <= 500 ? hz - widthHz / 2 : Math.hypot(hz, widthHz / 2) - widthHz / 2
  // Below 1 kHz, tones closer than this are heard as one.
  const nearHz = hz < 1000 ? 21 * 10 ** (1.2 * Math.abs(Math.log10(hz / 212)) ** 1.8) : widthHz / 2
  const lobeHz = 2 * LOBE_BINS * spectrum.binHz
  const partner = tones.find((other) => {
    const apartHz = Math.abs(other.hz - hz)
    // The partner is taken off the band's power, so all of it must lie in the band.
    const isInBand = Math.abs(other.hz - lowHz - widthHz / 2) <= (widthHz - lobeHz) / 2
    return isInBand && apartHz >= lobeHz && apartHz < nearHz && other.prominenceDb > 15
  })
  const parts = partner ? [hz, partner.hz] : [hz]
  const tonal = parts.reduce((sum, part) => sum + lobePower(spectrum, part), 0)
  const rest = Math.max(0, powerBetween(spectrum, lowHz, lowHz + widthHz) - tonal)
  const noise = (rest * widthHz) / (widthHz - parts.length * lobeHz)
  const tone = Math.max(0, tonal - (noise - rest))
  return Math.min(HIGHEST_RATIO_DB, 10 * Math.log10(tone / noise))
}

/** The audible tone from 89 Hz to 11.2 kHz that stands highest over the noise in its critical band. */
export function toneToNoise(spectrum: Spectrum, leastProminenceDb = 8): ToneToNoise | undefined {
  const tones = findTones(spectrum, [89.1, 11_220], leastProminenceDb)
    .toSorted((a, b) => b.levelDb - a.levelDb)
    .filter(({ levelDb }, _, [loudest]) => levelDb > Math.max(0, loudest.levelDb - 50))
    .slice(0, MOST_TONES)
  return tones
    .map(({ hz }) => {
      const ratioDb = ratioOf(spectrum, hz, tones)
      return { hz, ratioDb, prominent: ratioDb >= 8 + 8.33 * Math.max(0, Math.log10(1000 / hz)) }
    })
    .filter(({ ratioDb }) => Number.isFinite(ratioDb))
    .toSorted((a, b) => b.ratioDb - a.ratioDb)[0]
}

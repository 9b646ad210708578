import type { ThirdOctaveBand } from '../dsp/third-octaves.ts'

/** A low-pass prototype's pole; one with an imaginary part stands for its conjugate too. */
type Pole = readonly [re: number, im: number]

/** gain × (1 − z⁻²) / (1 + a1 z⁻¹ + a2 z⁻²) */
type Section = readonly [gain: number, a1: number, a2: number]

/**
 * The third-order Chebyshev prototype that the 48 kHz coefficients of ISO 532-1 table A.2 imply, in
 * units of the band's width. It is 20 dB down at the next band's centre.
 */
const LOUDNESS_POLES: readonly Pole[] = [
  [-0.869, 0],
  [-0.4345, 0.849],
]

/** Sixth-order Butterworth. Near Nyquist the bilinear transform flattens a band's lower skirt. */
const STEEP_POLES: readonly Pole[] = [1, 3, 5].map((odd) => [
  -Math.sin((odd * Math.PI) / 12),
  Math.cos((odd * Math.PI) / 12),
])

function design(band: ThirdOctaveBand, sampleRate: number, poles: readonly Pole[]): Section[] {
  const [low, high] = [band.lowHz, band.highHz].map((hz) => Math.tan((Math.PI * hz) / sampleRate))
  const [width, centreSquared] = [high - low, low * high]

  /** From s / (s² + damping s + square), with unity gain at the band's centre. */
  function section(damping: number, square: number): Section {
    const gain = Math.hypot((square - centreSquared) / Math.sqrt(centreSquared), damping)
    const scale = 1 / (1 + damping + square)
    return [gain * scale, 2 * (square - 1) * scale, (1 - damping + square) * scale]
  }

  return poles.flatMap(([poleRe, poleIm]) => {
    if (poleIm === 0) return [section(-poleRe * width, centreSquared)]
    // The two roots of s² − pole × width × s + centre².
    const [re, im] = [(poleRe * width) / 2, (poleIm * width) / 2]
    const [underRe, underIm] = [re * re - im * im - centreSquared, 2 * re * im]
    const size = Math.sqrt(Math.hypot(underRe, underIm))
    const angle = Math.atan2(underIm, underRe) / 2
    return [1, -1].map((sign) => {
      const [x, y] = [re + sign * size * Math.cos(angle), im + sign * size * Math.sin(angle)]
      return section(-2 * x, x * x + y * y)
    })
  })
}

/** Filters chunk after chunk. The output may be the input. */
export type BandFilter = (input: Float32Array, output: Float32Array) => void

/** Keeps decaying state clear of denormals, which are slow. */
const FLOOR = 1e-25

/** Three sections in one loop, where they overlap in the processor: thrice as fast as in turn. */
function threeSections([[g, a1, a2], [h, b1, b2], [k, c1, c2]]: readonly Section[]): BandFilter {
  const state = new Float64Array(6)
  const constants = Float64Array.of(g * h * k, a1, a2, b1, b2, c1, c2)
  return (input, output) => runSections(constants, state, input, output)
}

function runSections(
  constants: Float64Array,
  state: Float64Array,
  input: Float32Array,
  output: Float32Array,
): void {
  const gain = constants[0]
  const a1 = constants[1]
  const a2 = constants[2]
  const b1 = constants[3]
  const b2 = constants[4]
  const c1 = constants[5]
  const c2 = constants[6]
  let u1 = state[0]
  let u2 = state[1]
  let v1 = state[2]
  let v2 = state[3]
  let w1 = state[4]
  let w2 = state[5]
  for (let i = 0; i < input.length; i++) {
    const u = gain * input[i] + FLOOR - a2 * u2 - a1 * u1
    const v = u - u2 + FLOOR - b2 * v2 - b1 * v1
    const w = v - v2 + FLOOR - c2 * w2 - c1 * w1
    output[i] = w - w2
    u2 = u1
    u1 = u
    v2 = v1
    v1 = v
    w2 = w1
    w1 = w
  }
  state.set([u1, u2, v1, v2, w1, w2])
}

/** The band filter of ISO 532-1, at any rate that holds the band. */
export function loudnessBandFilter(band: ThirdOctaveBand, sampleRate: number): BandFilter {
  return threeSections(design(band, sampleRate, LOUDNESS_POLES))
}

/** Within the class 1 limits of IEC 61260-1. */
export function bandFilter(band: ThirdOctaveBand, sampleRate: number): BandFilter {
  return (band.centreHz < sampleRate / 4 ? loudnessBandFilter : steepBandFilter)(band, sampleRate)
}

/** Also class 1, and 36 dB down at the next band's centre, so that one tone does not fill two bands. */
export function steepBandFilter(band: ThirdOctaveBand, sampleRate: number): BandFilter {
  const sections = design(band, sampleRate, STEEP_POLES)
  const [first, second] = [sections.slice(0, 3), sections.slice(3)].map(threeSections)
  return (input, output) => {
    first(input, output)
    second(output.subarray(0, input.length), output)
  }
}

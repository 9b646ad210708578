import { biquadCascade, type Biquad } from './biquad.ts'

export type Weighting = 'A' | 'C'

/** The poles of IEC 61672-1, annex E. */
const [LOW_HZ, A_LOW_HZ, A_HIGH_HZ, HIGH_HZ] = [20.598997, 107.65265, 737.86223, 12_194.217]
const REFERENCE_HZ = 1000

function unscaledGain(weighting: Weighting, hz: number): number {
  const highPass = (poleHz: number): number => hz / Math.hypot(hz, poleHz)
  const shared = highPass(LOW_HZ) ** 2 * lowPassGain(hz)
  return weighting === 'A' ? shared * highPass(A_LOW_HZ) * highPass(A_HIGH_HZ) : shared
}

function lowPassGain(hz: number): number {
  return 1 / (1 + (hz / HIGH_HZ) ** 2)
}

/** The standard's curve: 0 dB at 1 kHz. */
export function weightingDb(weighting: Weighting, hz: number): number {
  return 20 * Math.log10(unscaledGain(weighting, hz) / unscaledGain(weighting, REFERENCE_HZ))
}

function poleOf(hz: number, sampleRate: number): number {
  return Math.exp((-2 * Math.PI * hz) / sampleRate)
}

function highPass(firstHz: number, secondHz: number, sampleRate: number): Biquad {
  const [p, q] = [poleOf(firstHz, sampleRate), poleOf(secondHz, sampleRate)]
  return [1, -2, 1, -(p + q), p * q]
}

/**
 * The bilinear transform would lose 15 dB at 20 kHz. So the poles are mapped exactly, and the zeros
 * are fitted to the true gain at 0 Hz, a quarter of the rate and half the rate.
 */
function lowPass(sampleRate: number): Biquad {
  const p = poleOf(HIGH_HZ, sampleRate)
  const atZero = (1 - p) ** 2
  const atQuarter = (1 + p * p) * lowPassGain(sampleRate / 4)
  const atHalf = (1 + p) ** 2 * lowPassGain(sampleRate / 2)
  const b1 = (atZero - atHalf) / 2
  const sum = (atZero + atHalf) / 2
  const difference = Math.sqrt(Math.max(0, atQuarter ** 2 - b1 ** 2))
  return [(sum + difference) / 2, b1, (sum - difference) / 2, -2 * p, p * p]
}

function gainAt([b0, b1, b2, a1, a2]: Biquad, radians: number): number {
  const size = (c0: number, c1: number, c2: number): number =>
    Math.hypot((c0 + c2) * Math.cos(radians) + c1, (c0 - c2) * Math.sin(radians))
  return size(b0, b1, b2) / size(1, a1, a2)
}

export function weightingSections(weighting: Weighting, sampleRate: number): Biquad[] {
  const sections = [lowPass(sampleRate), highPass(LOW_HZ, LOW_HZ, sampleRate)]
  if (weighting === 'A') sections.push(highPass(A_LOW_HZ, A_HIGH_HZ, sampleRate))
  const hz = Math.min(REFERENCE_HZ, sampleRate / 8)
  const scale = sections.reduce(
    (gain, section) => gain / gainAt(section, (2 * Math.PI * hz) / sampleRate),
    10 ** (weightingDb(weighting, hz) / 20),
  )
  const [b0, b1, b2, a1, a2] = sections[0]
  return sections.with(0, [scale * b0, scale * b1, scale * b2, a1, a2])
}

/** Returns a function that weights one channel, chunk after chunk, in place. It meets class 1. */
export function weightingFilter(
  weighting: Weighting,
  sampleRate: number,
): ReturnType<typeof biquadCascade> {
  return biquadCascade(weightingSections(weighting, sampleRate))
}

import { nextPowerOfTwo, realFft } from '../dsp/fft.ts'
import { durationS, type Signal } from '../dsp/signal.ts'
import { clamp } from '../quantity.ts'
import { CycleClock } from './cycle-clock.ts'
import { rpmAt, TRACE_RATE_HZ, valueBetween, type RpmTrace } from './trace.ts'

const HOP_S = 0.025
const WINDOW_S = 0.16
const FEWEST_CYCLES = 4

/** A harmonic counts from this many times the floor's power, and no more from the second figure on. */
const AUDIBLE = 2
const CLEAR = 60

/** The weight of "no change", against that of one clear tenth harmonic. */
const PRIOR = 0.05 * CLEAR * (10 * FEWEST_CYCLES) ** 2

/** Each value becomes a mean of its neighbours under a Hann window. The ends keep their slope. */
export function smoothed(values: ArrayLike<number>, reach: number): Float32Array {
  const last = values.length - 1
  return Float32Array.from(values, (_, index) => {
    const own = Math.min(reach, index, last - index)
    let sum = 0
    for (let offset = -own; offset <= own; offset++) {
      sum += values[index + offset] * Math.cos((Math.PI * offset) / (2 * own + 2)) ** 2
    }
    return sum / (own + 1)
  })
}

/**
 * By what share the harmonics run faster than the clock that the frame was read with. Each one's
 * offset from its bin comes from the Hann window and its derivative, both made from three plain bins.
 */
function speedError(spectrum: Float32Array, cycles: number, harmonics: number): number {
  const hann = (index: number): number =>
    spectrum[index] / 2 - (spectrum[index - 2] + spectrum[index + 2]) / 4
  const powerAt = (bin: number): number => hann(2 * bin) ** 2 + hann(2 * bin + 1) ** 2 + 1e-20
  const gaps = Array.from({ length: harmonics + 1 }, (_, gap) =>
    Math.log(powerAt(Math.floor((gap + 0.5) * cycles))),
  )
  let [sum, total] = [0, PRIOR]
  for (let harmonic = 1; harmonic <= harmonics; harmonic++) {
    const near = gaps.slice(Math.max(0, harmonic - 3), harmonic + 3)
    const floor = 1.8 * Math.exp(near.reduce((a, b) => a + b) / near.length)
    const at = 2 * harmonic * cycles
    const power = powerAt(at / 2)
    const real = (spectrum[at - 2] - spectrum[at + 2]) * hann(at)
    const offset = (real + (spectrum[at - 1] - spectrum[at + 3]) * hann(at + 1)) / (4 * power)
    if (Math.abs(offset) > 1.5) continue
    const weight = clamp(power / floor - AUDIBLE, 0, CLEAR) * (harmonic * cycles) ** 2
    sum += (weight * offset) / (harmonic * cycles)
    total += weight
  }
  return sum / total
}

/** Corrects a trace that is already close, from the exact frequency of its first `harmonics` harmonics. */
export function refineTrace(
  signal: Signal,
  trace: RpmTrace,
  cycleTurns: number,
  harmonics: number,
): RpmTrace {
  const clock = new CycleClock(trace, cycleTurns)
  const errors = Array.from({ length: Math.ceil(durationS(signal) / HOP_S) + 1 }, (_, frame) => {
    const cycleHz = Math.max(2, rpmAt(trace, frame * HOP_S) / 60 / cycleTurns)
    const cycles = clamp(2 * Math.round((cycleHz * WINDOW_S) / 2), FEWEST_CYCLES, 64)
    const length = nextPowerOfTwo(Math.max(32, (cycles * signal.sampleRate) / cycleHz))
    const first = clock.cyclesAt(frame * HOP_S) - cycles / 2
    const within = Math.min(harmonics, Math.floor((0.45 * signal.sampleRate) / cycleHz - 0.5))
    return speedError(realFft(clock.read(signal, first, cycles, length)), cycles, within)
  })
  const steady = smoothed(errors, 2)
  const rpm = trace.rpm.map(
    (value, row) => value * (1 + valueBetween(steady, row / TRACE_RATE_HZ / HOP_S)),
  )
  return { ...trace, rpm: smoothed(rpm, 3) }
}

import { inverseRealFft, nextPowerOfTwo, realFft } from '../dsp/fft.ts'
import { durationS, type Signal } from '../dsp/signal.ts'
import type { CycleClock } from '../rpm/cycle-clock.ts'
import type { Cycle } from '../rpm/engine-kind.ts'
import { noiseBandPowers } from './noise-bands.ts'

export const PULSE_HARMONICS = 4

const WINDOW_S = 0.3
const PULSED_FROM_HZ = 700

/** Under a Hann window an order covers three bins, so four cycles leave one between for the noise. */
export const FEWEST_CYCLES = 4

/** What a few cycles of the recording hold. Complex values are pairs of real and imaginary parts. */
export interface OrderFrame {
  /** Where its middle lies. */
  timeS: number
  rpm: number
  /** For each harmonic of the cycle: its peak amplitude above the noise, at its phase at the cycle's start. */
  harmonics: Float32Array
  noisePowers: Float64Array
  /** Harmonics of the firing in the noise's power, as shares of its mean. */
  pulse: Float32Array
}

/** Turns a plain spectrum into the one under a Hann window. */
function underHann(plain: Float32Array): Float32Array {
  const spectrum = new Float32Array(plain.length)
  for (let at = 4; at < plain.length - 2; at++)
    spectrum[at] = plain[at] / 2 - (plain[at - 2] + plain[at + 2]) / 4
  return spectrum
}

function setTurned(into: Float32Array, index: number, size: number, radians: number): void {
  into[2 * index] = size * Math.cos(radians)
  into[2 * index + 1] = size * Math.sin(radians)
}

function angleOf(spectrum: Float32Array, bin: number): number {
  return Math.atan2(spectrum[2 * bin + 1], spectrum[2 * bin])
}

/** The mean power of the bins between a harmonic and its neighbours. */
function floorAround(powers: Float32Array, bin: number, cycles: number): number {
  const reach = Math.min(cycles - 2, 12)
  const sides = [0, 0]
  for (let offset = 2; offset <= reach; offset++) {
    sides[0] += powers[bin - offset]
    sides[1] += powers[bin + offset]
  }
  // A loud neighbour raises one side only, which a geometric mean mostly ignores.
  return Math.sqrt(sides[0] * sides[1]) / (reach - 1)
}

/** `noise` is the frame's spectrum without its orders, and is used up. */
function pulseOf(
  noise: Float32Array,
  first: number,
  cycles: number,
  firings: number,
): Float32Array {
  const envelope = inverseRealFft(noise)
  for (let i = 0; i < envelope.length; i++) envelope[i] *= envelope[i] / envelope.length
  realFft(envelope)
  const powerAt = (bin: number): number => envelope[2 * bin] ** 2 + envelope[2 * bin + 1] ** 2
  const pulse = new Float32Array(2 * PULSE_HARMONICS)
  for (let index = 0; index < PULSE_HARMONICS; index++) {
    const harmonic = (index + 1) * firings
    const [bin, gap] = [harmonic * cycles, Math.round((harmonic + 0.5) * cycles)]
    if (2 * gap >= envelope.length || !(envelope[0] > 0)) break
    const size = Math.sqrt(Math.max(0, powerAt(bin) - powerAt(gap))) / envelope[0]
    setTurned(pulse, index, size, angleOf(envelope, bin) - 2 * Math.PI * harmonic * first)
  }
  return pulse
}

/** The sound is read at even steps of crank angle, so each order stands on one bin however the speed moves. */
function frameAt(
  signal: Signal,
  clock: CycleClock,
  cycle: Cycle,
  first: number,
  cycles: number,
  count: number,
): OrderFrame {
  const seconds = clock.secondsAt(first + cycles) - clock.secondsAt(first)
  const length = nextPowerOfTwo(1.05 * seconds * signal.sampleRate)
  const spectrum = underHann(realFft(clock.read(signal, first, cycles, length)))
  const powers = new Float32Array(length / 2)
  const scale = 2 / (0.375 * length * length)
  for (let bin = 0; bin < powers.length; bin++)
    powers[bin] = scale * (spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2)

  const harmonics = new Float32Array(2 * count)
  for (let index = 0; index < count && (index + 2) * cycles < powers.length; index++) {
    const bin = (index + 1) * cycles
    const lobe = powers[bin - 1] + powers[bin] + powers[bin + 1]
    const floor = Math.min(lobe / 3, floorAround(powers, bin, cycles))
    const size = Math.sqrt(2 * Math.max(0, lobe - 3 * floor))
    setTurned(harmonics, index, size, angleOf(spectrum, bin) - 2 * Math.PI * (index + 1) * first)
    powers.fill(floor, bin - 1, bin + 2)
    spectrum.fill(0, 2 * bin - 2, 2 * bin + 4)
  }
  spectrum.fill(0, 0, 2 * Math.round(PULSED_FROM_HZ * seconds))
  const middle = first + cycles / 2
  const coreS = clock.secondsAt(middle + cycles / 4) - clock.secondsAt(middle - cycles / 4)
  return {
    timeS: clock.secondsAt(middle),
    rpm: (30 * cycle.turns * cycles) / coreS,
    harmonics,
    noisePowers: noiseBandPowers(powers, 1 / (2 * coreS)),
    pulse: pulseOf(spectrum, first, cycles, cycle.firings),
  }
}

/** An engine that turns slower than this is cranking or stopped. */
const SLOWEST_CYCLE_S = 0.6

/** Overlapping frames, each wholly inside the recording. */
export function* orderFrames(
  signal: Signal,
  clock: CycleClock,
  cycle: Cycle,
  harmonics: number,
): Generator<OrderFrame> {
  const endS = durationS(signal)
  const total = clock.cyclesAt(endS)
  for (let first = 0; first + FEWEST_CYCLES <= total;) {
    const wanted = Math.round(clock.cyclesAt(clock.secondsAt(first) + WINDOW_S) - first)
    const cycles = Math.min(Math.floor(total), Math.max(FEWEST_CYCLES, wanted))
    const start = Math.min(first, total - cycles)
    if (clock.secondsAt(start + cycles) - clock.secondsAt(start) < SLOWEST_CYCLE_S * cycles) {
      yield frameAt(signal, clock, cycle, start, cycles, harmonics)
    }
    if (start < first) return
    first += cycles / 4
  }
}

import { spectrumAnalyser } from '../dsp/power-spectrum.ts'
import { hannWindow } from '../dsp/windows.ts'
import { sum } from '../statistics.ts'
import { splOf } from './calibration.ts'
import { framer, type Track } from './track.ts'

export const HIGHEST_ORDER = 64
export const HIGHEST_LOW_ORDER = 6
export const FRAME_TURNS = 16

const POINTS_PER_TURN = 256
const BINS_PER_HALF_ORDER = FRAME_TURNS / 2
const BLOCK = 64
const STEP_S = 0.05
const LOWEST_HZ = 20

/** Below this the shaft counts as standing. */
const SLOWEST_RPM = 120

const ORDERS = Array.from({ length: 2 * HIGHEST_ORDER }, (_, i) => (i + 1) / 2)

function dominantOf(powers: readonly number[]): number {
  return ORDERS[powers.indexOf(Math.max(...powers))]
}

function lowPowerOf(powers: readonly number[]): number {
  return powers
    .slice(0, 2 * HIGHEST_LOW_ORDER)
    .reduce((total, power) => total + Math.max(0, power), 0)
}

/** The power at each half order, from the sound resampled at even angles of the shaft. */
export class OrderMeter {
  readonly dominantOrder: Track = { startS: 0, stepS: STEP_S, values: [] }
  readonly lowOrdersDb: Track = { startS: 0, stepS: STEP_S, values: [] }
  readonly #sampleRate: number
  readonly #rpmAt: (seconds: number) => number
  readonly #analyse = spectrumAnalyser(hannWindow(FRAME_TURNS * POINTS_PER_TURN))
  readonly #energies = ORDERS.map(() => 0)
  readonly #pushPoints: (points: Float32Array) => void
  #analysedS = 0
  #frames = 0
  #rpm = 0
  /** The point being gathered: how much of it has passed, and its integral so far. */
  #part = 0
  #sum = 0

  constructor(sampleRate: number, rpmAt: (seconds: number) => number) {
    this.#sampleRate = sampleRate
    this.#rpmAt = rpmAt
    const length = FRAME_TURNS * POINTS_PER_TURN
    this.#pushPoints = framer(length, length / 4, (frame) => this.#take(frame))
  }

  /** Undefined until the shaft has turned for one frame. */
  get overall(): { dominantOrder: number; lowOrdersDb: number } | undefined {
    if (this.#analysedS === 0) return undefined
    return {
      dominantOrder: dominantOf(this.#energies),
      lowOrdersDb: splOf(lowPowerOf(this.#energies) / this.#analysedS),
    }
  }

  push(samples: Float32Array): void {
    for (let start = 0; start < samples.length; start += BLOCK) {
      const block = samples.subarray(start, start + BLOCK)
      this.#rpm = this.#rpmAt((this.#frames + block.length / 2) / this.#sampleRate)
      this.#frames += block.length
      if (this.#rpm >= SLOWEST_RPM) this.#resample(block)
      else this.#note(this.#frames / this.#sampleRate, NaN, NaN)
    }
  }

  /** Each point is the sound's mean over its angle, which also guards against aliasing. */
  #resample(block: Float32Array): void {
    const pointsPerSample = (this.#rpm * POINTS_PER_TURN) / (60 * this.#sampleRate)
    const points: number[] = []
    for (const sample of block) {
      let left = pointsPerSample
      while (this.#part + left >= 1) {
        points.push(this.#sum + sample * (1 - this.#part))
        left -= 1 - this.#part
        this.#part = this.#sum = 0
      }
      this.#part += left
      this.#sum += sample * left
    }
    this.#pushPoints(new Float32Array(points))
  }

  #take(frame: Float32Array): void {
    const spectrum = this.#analyse(frame)
    const frameS = (60 * FRAME_TURNS) / this.#rpm
    const powers = ORDERS.map((order, i) => {
      const bin = (i + 1) * BINS_PER_HALF_ORDER
      const angle = (Math.PI * order) / POINTS_PER_TURN
      const lobe = sum(spectrum.subarray(bin - 2, bin + 3))
      // What lies between the orders is noise, which lies under them too.
      const noise =
        1.25 * (spectrum[bin - 4] + spectrum[bin - 3] + spectrum[bin + 3] + spectrum[bin + 4])
      const isAudible = (order * this.#rpm) / 60 >= LOWEST_HZ
      const power = isAudible ? (lobe - noise) / 3 / (Math.sin(angle) / angle) ** 2 : 0
      this.#energies[i] += (power * frameS) / 4
      return power
    })
    this.#analysedS += frameS / 4
    const untilS = this.#frames / this.#sampleRate - (3 / 8) * frameS
    this.#note(untilS, dominantOf(powers), splOf(lowPowerOf(powers)))
  }

  #note(untilS: number, order: number, lowDb: number): void {
    while (this.dominantOrder.values.length * STEP_S <= untilS) {
      this.dominantOrder.values.push(order)
      this.lowOrdersDb.values.push(lowDb)
    }
  }
}

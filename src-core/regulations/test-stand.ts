import { convolver, pathImpulse } from '../acoustic-path/filter.ts'
import { passBy } from '../acoustic-path/pass-by.ts'
import type { AcousticPath } from '../acoustic-path/path.ts'
import { peakOf } from '../dsp/levels.ts'
import { signalOf } from '../dsp/signal.ts'
import { SAMPLE_RATE } from '../engine/constants.ts'
import { renderAll } from '../engine/render.ts'
import { ASSUMED_FULL_SCALE_PA } from '../meters/calibration.ts'
import type { Spectrum } from '../meters/tones.ts'
import { compileLive, type Program } from '../patch/compile.ts'
import type { Patch } from '../patch/schema.ts'
import { withoutPassingChimes } from '../patch/steady-sound.ts'
import type { Vehicle } from '../vehicle/vehicle.ts'
import { combineRuns, readRun, spectrumOfRun, type Reading, type Run } from './reading.ts'
import type { Condition } from './rule.ts'
import { toneFrame, type ToneFrame } from './shift.ts'
import { steadySignals, type Motion } from './steady.ts'

export interface Rig {
  engine: WebAssembly.Module
  vehicle: Vehicle
  path: AcousticPath
  /** At 2 m. */
  fullScalePa?: number
  /** Drives the forward conditions up to the microphone, in place of standing there. */
  moving?: boolean
}

const APPROACH_M = 10
const TONE_S = 5

/** Between the test speeds a short look is enough. */
const GLANCE_S = 0.85

const impulses = new WeakMap<Rig, Float32Array>()

/** A patch on a vehicle in front of the test microphone. */
export class TestStand {
  /** The largest sample that the patch has given so far. */
  peak = 0
  readonly #rig: Rig
  readonly #program: Program
  readonly #impulse: Float32Array
  readonly #spectra = new Map<string, Spectrum>()

  constructor(patch: Patch, rig: Rig) {
    const pascals = rig.fullScalePa ?? ASSUMED_FULL_SCALE_PA
    this.#rig = rig
    this.#program = compileLive(withoutPassingChimes(patch))
    this.#impulse =
      impulses.get(rig) ??
      pathImpulse(rig.path, 'exterior', SAMPLE_RATE).map((tap) => tap * pascals)
    impulses.set(rig, this.#impulse)
  }

  /** One run for each channel of the exterior bus, standing with simulated speed. */
  hear(motion: Motion, seconds: number): Run[] {
    const startS = seconds < 1 ? 0.5 : 1
    const plan = {
      frames: Math.round((startS + seconds) * SAMPLE_RATE),
      held: steadySignals(this.#rig.vehicle, motion),
    }
    return renderAll(this.#rig.engine, this.#program, plan).map((samples) => {
      this.peak = Math.max(this.peak, peakOf(samples.subarray(startS * SAMPLE_RATE)))
      return { samples: convolver(this.#impulse)(samples), sampleRate: SAMPLE_RATE, startS }
    })
  }

  /** As the rig drives it. A standing run is `seconds` long; a moving one ends at the microphone. */
  run(motion: Motion, seconds: number): Run[] {
    const { speedKmh, reverse } = motion
    if (!this.#rig.moving || reverse || speedKmh === 0) return this.hear(motion, seconds)
    const approachS = Math.min(15, Math.max(1, APPROACH_M / (speedKmh / 3.6)))
    return this.hear(motion, approachS).map((run) => {
      const { distanceM } = this.#rig.path
      const passage = { speedKmh, distanceM, closestAtS: run.startS + approachS }
      const heard = passBy(signalOf(run.samples, SAMPLE_RATE), passage)
      return { ...run, samples: heard.read(0, heard.frames) }
    })
  }

  read(condition: Condition): Reading {
    const runs = this.run(condition, condition.durationS)
    if (!condition.reverse && !this.#rig.moving && condition.durationS === TONE_S)
      this.#spectra.set(`${condition.speedKmh} true`, spectrumOfRun(runs[0]))
    return combineRuns(runs.map((run) => readRun(run)))
  }

  /** Of the first channel, driving forward. */
  spectrumAt(speedKmh: number, isFine: boolean): Spectrum {
    const key = `${speedKmh} ${isFine}`
    const spectrum =
      this.#spectra.get(`${speedKmh} true`) ??
      this.#spectra.get(key) ??
      spectrumOfRun(this.hear({ speedKmh }, isFine ? TONE_S : GLANCE_S)[0])
    this.#spectra.set(key, spectrum)
    return spectrum
  }

  /** The tones at the test speeds, and at each whole km/h between them. */
  toneFrames(testSpeedsKmh: readonly number[]): ToneFrame[] {
    const [lowest, highest] = [testSpeedsKmh[0], testSpeedsKmh[testSpeedsKmh.length - 1]]
    const between = Array.from({ length: highest - lowest }, (_, i) => Math.ceil(lowest) + i)
    return [...new Set([...testSpeedsKmh, ...between])]
      .sort((a, b) => a - b)
      .map((speedKmh) => {
        const judged = testSpeedsKmh.includes(speedKmh)
        const { rpm } = steadySignals(this.#rig.vehicle, { speedKmh })
        return { ...toneFrame(speedKmh, judged, this.spectrumAt(speedKmh, judged)), rpm }
      })
  }
}

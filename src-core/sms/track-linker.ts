import { expectedTurns, matchPeaks, phaseMiss, type Frame } from './frame.ts'
import type { SineModel, Track } from './model.ts'
import type { Peak } from './peaks.ts'

/** Frames between each end of the sound and the nearest whole window. Tracks are extended over them. */
export const EDGE_FRAMES = 8

/** A larger jump of phase is another partial, or noise. */
const MOST_MISS_TURNS = 0.2

interface Growing {
  first: number
  peaks: Peak[]
}

/** Joins the peaks of frame after frame into tracks, and keeps those that last. */
export class TrackLinker {
  readonly #durationS: number
  readonly #isLongEnough: (frames: number, seconds: number) => boolean
  readonly #timesS: number[] = []
  readonly #glides: number[] = new Array<number>(EDGE_FRAMES)
  readonly #tracks: Track[] = []
  #growing: Growing[] = []
  #last?: Frame

  constructor(durationS: number, isLongEnough: (frames: number, seconds: number) => boolean) {
    this.#durationS = durationS
    this.#isLongEnough = isLongEnough
  }

  add(frame: Frame): void {
    const last = this.#last
    if (!last)
      for (let i = 0; i < EDGE_FRAMES; i++) this.#timesS.push((frame.timeS * i) / EDGE_FRAMES)
    const first = this.#timesS.push(frame.timeS) - 1
    this.#glides.push(frame.measuredGlide)
    const continued = new Array<Growing | undefined>(frame.peaks.length)
    if (last) {
      const seconds = frame.timeS - last.timeS
      matchPeaks(last, frame).forEach((match, index) => {
        const miss = match < 0 ? 1 : phaseMiss(last.peaks[index], frame.peaks[match], seconds)
        if (Math.abs(miss) < MOST_MISS_TURNS) continued[match] = this.#growing[index]
        else this.#close(this.#growing[index], 1)
      })
    }
    this.#growing = frame.peaks.map((peak, index) => {
      const track = continued[index] ?? { first, peaks: [] }
      track.peaks.push(peak)
      return track
    })
    this.#last = frame
  }

  finish(): SineModel {
    const last = this.#last
    if (!last) return { timesS: Float64Array.of(0, this.#durationS), tracks: [] }
    for (let i = 1; i <= EDGE_FRAMES; i++)
      this.#timesS.push(last.timeS + ((this.#durationS - last.timeS) * i) / EDGE_FRAMES)
    for (const track of this.#growing) this.#close(track, EDGE_FRAMES)
    return { timesS: Float64Array.from(this.#timesS), tracks: this.#tracks }
  }

  /** A track fades over one frame at each end, but runs on at full level to the ends of the sound. */
  #close({ first, peaks }: Growing, after: number): void {
    const timesS = this.#timesS
    if (!this.#isLongEnough(peaks.length, timesS[first + peaks.length - 1] - timesS[first])) return
    const before = first === EDGE_FRAMES ? EDGE_FRAMES : 1
    const length = before + peaks.length + after
    const track: Track = {
      first: first - before,
      hz: new Float32Array(length),
      amplitude: new Float32Array(length),
      turns: new Float64Array(length),
    }
    let turns = peaks[0].turns
    peaks.forEach((peak, i) => {
      if (i > 0) {
        const seconds = timesS[first + i] - timesS[first + i - 1]
        turns += expectedTurns(peaks[i - 1], peak, seconds) + phaseMiss(peaks[i - 1], peak, seconds)
      }
      track.hz[before + i] = peak.hz
      track.amplitude[before + i] = peak.amplitude
      track.turns[before + i] = turns
    })
    this.#extend(track, before, -before)
    this.#extend(track, length - 1 - after, after)
    this.#tracks.push(track)
  }

  #extend({ first, hz, amplitude, turns }: Track, from: number, count: number): void {
    for (let step = 1; step <= Math.abs(count); step++) {
      const at = from + step * Math.sign(count)
      const seconds = this.#timesS[first + at] - this.#timesS[first + from]
      hz[at] = hz[from] * Math.max(0.1, 1 + this.#glides[first + from] * seconds)
      turns[at] = turns[from] + ((hz[at] + hz[from]) / 2) * seconds
      amplitude[at] = Math.abs(count) > 1 ? amplitude[from] : 0
    }
  }
}

import { resampled } from '../dsp/resample.ts'
import { signalOf } from '../dsp/signal.ts'
import { clamp } from '../quantity.ts'
import { combAt, combSweeper, emphasisCombs, harmonicComb, type CombShape } from './comb.ts'
import { CELL, PeakMap } from './peak-map.ts'

/** Candidate speeds lie half a per cent apart. */
export const STATE_STEP = 2 * CELL
export const FRAME_S = 0.05

/** Scores are stored in bytes. */
export const SCORE_STEP = 0.1

/** A score counts less and less above this. */
const KNEE = 6

/** Over one window, in log units. */
const GLIDES = [0, 0.04, -0.04, 0.09, -0.09, 0.16, -0.16, 0.28, -0.28, 0.5, -0.5]
const FASTEST_GLIDE_PER_S = 4

export interface Search extends CombShape {
  sampleRate: number
  windowSamples: number
  /** Each window after the first is twice as long, at half the rate. */
  windowCount: number
  /** The range of cycles a second. */
  lowHz: number
  highHz: number
  /** A longer window is tried only where it holds no more cycles than this. */
  mostCycles: number
}

/** For one frame and every candidate: how well it explains the sound, and the states it moves by in a frame. */
export interface SalienceFrame {
  scores: Int8Array
  /** The comb's own score, which says how far the candidate stands above noise. */
  clarities: Int8Array
  moves: Int8Array
}

export function stateOf({ lowHz }: Search, cycleHz: number): number {
  return Math.log(cycleHz / lowHz) / STATE_STEP
}

/** From the comb's score and the firing's emphasis. The logarithm keeps a clear stretch from buying a jump. */
function worthOf(score: number, emphasis: number): number {
  const share = clamp(0.45 + 0.35 * emphasis, 0.18, 1)
  return score > 0 ? KNEE * Math.log1p((share * score) / KNEE) : score
}

/** Each candidate takes its best score over several window lengths and a range of glides. */
export function* salienceFrames(samples: Float32Array, search: Search): Generator<SalienceFrame> {
  const { sampleRate, windowSamples, lowHz, highHz, firings } = search
  const comb = harmonicComb(search)
  const contrasts = emphasisCombs(search)
  const states = Math.ceil(stateOf(search, highHz))
  const cells = 2 * states + Math.max(...comb.offsets) + 1
  let signal = signalOf(samples, sampleRate)
  const windows = Array.from({ length: search.windowCount }, (_, level) => {
    const rate = sampleRate / 2 ** level
    const slower = resampled(signal, rate)
    const own = slower.read(0, slower.frames)
    signal = signalOf(own, rate)
    const seconds = windowSamples / rate
    const fewestCycles = Math.max(1.5, Math.min(3, 8 / firings))
    return {
      seconds,
      glides: GLIDES.filter((glide) => Math.abs(glide) < FASTEST_GLIDE_PER_S * seconds),
      map: new PeakMap(own, rate, windowSamples, lowHz / 2, cells),
      from:
        level < search.windowCount - 1
          ? Math.max(0, Math.ceil(stateOf(search, fewestCycles / seconds)))
          : 0,
      to: level > 0 ? Math.min(states, stateOf(search, search.mostCycles / seconds)) : states,
    }
  })

  const sweep = combSweeper(comb, cells)
  const best = new Float32Array(states)
  const winners = new Array<Float32Array>(states)
  const maps = windows.map(({ glides }) => glides.map(() => new Float32Array(cells)))

  function scoreFrame(timeS: number): SalienceFrame {
    const [scores, clarities, moves] = [0, 1, 2].map(() => new Int8Array(states))
    best.fill(-Infinity)
    windows.forEach(({ seconds, glides, map, from, to }, level) => {
      if (from >= to) return
      glides.forEach((glide, index) => {
        const peaks = map.fill(maps[level][index], timeS, glide)
        const swept = sweep(peaks)
        const move = Math.round(((glide / seconds) * FRAME_S) / STATE_STEP)
        // Most of any recording is slow, so a fast glide must earn its place.
        const doubt = 0.6 * Math.sqrt(Math.abs(glide / seconds))
        for (let state = from; state < to; state++) {
          if (swept[2 * state] - doubt <= best[state]) continue
          best[state] = swept[2 * state] - doubt
          moves[state] = move
          winners[state] = peaks
        }
      })
    })
    for (let state = 0; state < states; state++) {
      let emphasis = Infinity
      for (const contrast of contrasts) {
        emphasis = Math.min(
          emphasis,
          contrast.allowance + combAt(contrast, winners[state], 2 * state),
        )
      }
      scores[state] = Math.round(clamp(worthOf(best[state], emphasis) / SCORE_STEP, -127, 127))
      clarities[state] = Math.round(clamp(best[state] / SCORE_STEP, -127, 127))
    }
    return { scores, clarities, moves }
  }

  for (let frame = 0; (frame - 1) * FRAME_S < samples.length / sampleRate; frame++) {
    yield scoreFrame(frame * FRAME_S)
  }
}

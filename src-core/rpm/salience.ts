import { clamp } from '../quantity.ts'
import { combSweeper, harmonicComb } from './comb.ts'
import { PeakMap } from './peak-map.ts'
import { cycleHzOf, FRAME_S, STATE_STEP, stateCount, stateOf, type Search } from './search.ts'
import { clatterView, soundViews, type View } from './views.ts'
import { worthMeter } from './worth.ts'

/** Scores are stored in bytes. */
export const SCORE_STEP = 0.15

/** One noisy valve beats once a cycle, like a far slower engine, so clatter must never outbid clear harmonics. */
const CLATTER_LIMIT = 6

/** For one frame and every candidate: how well it explains the sound, and the states it moves by in a frame. */
export interface SalienceFrame {
  scores: Int8Array
  /** The comb's own score, which says how far the candidate stands above noise. */
  clarities: Int8Array
  moves: Int8Array
}

function toByte(score: number): number {
  return Math.round(clamp(score / SCORE_STEP, -127, 127))
}

/** Each candidate takes its clearest view and glide. They enter the frame where they beat what it holds. */
function frameScorer(
  views: readonly View[],
  search: Search,
  limit = Infinity,
): (frame: SalienceFrame, timeS: number) => void {
  const comb = harmonicComb(search)
  const states = stateCount(search)
  const cells = 2 * states + Math.max(...comb.offsets) + 1
  const sweep = combSweeper(comb, cells)
  const worthOf = worthMeter(search)
  const trials = views.flatMap(({ samples, sampleRate, windowSamples, glides, lowHz, highHz }) => {
    const from = Math.max(0, Math.ceil(stateOf(search, lowHz)))
    const to = Math.min(states, stateOf(search, highHz))
    if (from >= to) return []
    const map = new PeakMap(samples, sampleRate, windowSamples, search.lowHz / 2, cells)
    return glides.map((glide) => {
      const perS = (glide * sampleRate) / windowSamples
      const move = Math.round((perS * FRAME_S) / STATE_STEP)
      // Most of any recording is slow, so a fast glide must earn its place.
      const doubt = 0.6 * Math.sqrt(Math.abs(perS))
      return { map, glide, from, to, move, doubt, peaks: new Float32Array(cells) }
    })
  })
  const cycleHz = new Float32Array(states).map((_, state) => cycleHzOf(search, state))
  const best = new Float32Array(states)
  const winners = new Uint8Array(states)

  return ({ scores, clarities, moves }, timeS) => {
    best.fill(-Infinity)
    trials.forEach(({ map, glide, from, to, doubt, peaks }, trial) => {
      const swept = sweep(map.fill(peaks, timeS, glide))
      for (let state = from; state < to; state++) {
        if (swept[2 * state] - doubt <= best[state]) continue
        best[state] = swept[2 * state] - doubt
        winners[state] = trial
      }
    })
    for (let state = 0; state < states; state++) {
      if (best[state] === -Infinity) continue
      const { peaks, move } = trials[winners[state]]
      const score = toByte(Math.min(limit, worthOf(best[state], peaks, 2 * state, cycleHz[state])))
      if (score <= scores[state]) continue
      scores[state] = score
      clarities[state] = toByte(best[state])
      moves[state] = move
    }
  }
}

export function* salienceFrames(samples: Float32Array, search: Search): Generator<SalienceFrame> {
  const scorers = [frameScorer(soundViews(samples, search), search)]
  if (search.isPiston)
    scorers.push(frameScorer([clatterView(samples, search)], search, CLATTER_LIMIT))
  for (let index = 0; (index - 1) * FRAME_S < samples.length / search.sampleRate; index++) {
    const [scores, clarities, moves] = [0, 1, 2].map(() => new Int8Array(stateCount(search)))
    const frame = { scores: scores.fill(-128), clarities, moves }
    for (const score of scorers) score(frame, index * FRAME_S)
    yield frame
  }
}

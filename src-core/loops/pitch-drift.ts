import { rmsOf } from '../dsp/levels.ts'
import { signalOf } from '../dsp/signal.ts'
import { analyseSines } from '../sms/analyse-sines.ts'
import type { Track } from '../sms/model.ts'
import { mean } from '../statistics.ts'

const WINDOW_MS = 150

/** Weaker ones would not move a median by energy. */
const MOST_PARTIALS = 40

/** The frequency of a partial with fewer cycles than this in a window is not to be trusted. */
const LEAST_CYCLES = 8

/** With less of its power in partials than this, a sound has no pitch to speak of. */
const LEAST_TONAL_SHARE = 0.1

/** The least-squares slope of its pitch in semitones a second, and its energy. */
function trendOf(timesS: Float64Array, track: Track): { slope: number; energy: number } {
  const times = timesS.subarray(track.first, track.first + track.hz.length)
  const meanS = mean(times)
  let [shared, spread] = [0, 0]
  times.forEach((timeS, i) => {
    shared += (timeS - meanS) * 12 * Math.log2(track.hz[i])
    spread += (timeS - meanS) ** 2
  })
  const energy = (rmsOf(track.amplitude) ** 2 / 2) * (times[times.length - 1] - times[0])
  return { slope: shared / spread, energy }
}

/** How far the sound's partials move from its start to its end, in semitones: their median by energy. */
export function pitchDriftSt(samples: Float32Array, sampleRate: number): number {
  const seconds = samples.length / sampleRate
  const windowMs = Math.min(WINDOW_MS, (1000 * seconds) / 4)
  const { timesS, tracks } = analyseSines(signalOf(samples, sampleRate), {
    windowMs,
    maxTracks: MOST_PARTIALS,
  }).sines
  const trends = tracks
    .filter(({ hz }) => (hz[hz.length >> 1] * windowMs) / 1000 > LEAST_CYCLES)
    .map((track) => trendOf(timesS, track))
    .sort((a, b) => a.slope - b.slope)
  const energy = trends.reduce((sum, trend) => sum + trend.energy, 0)
  if (energy <= LEAST_TONAL_SHARE * rmsOf(samples) ** 2 * seconds) return 0
  let left = energy / 2
  return seconds * (trends.find((trend) => (left -= trend.energy) <= 0)?.slope ?? 0)
}

import { dbToGain, peakOf } from '../dsp/levels.ts'
import { signalOf, type Signal } from '../dsp/signal.ts'
import { SAMPLE_RATE } from '../engine/constants.ts'
import { UserError } from '../errors.ts'
import { ASSUMED_FULL_SCALE_PA } from '../meters/calibration.ts'
import { stationaryLoudness } from '../meters/loudness.ts'

export interface Stimulus {
  name: string
  channels: Float32Array[]
}

const CEILING = dbToGain(-1)
const SILENT_PEAK = 1e-5
const FADE_FRAMES = Math.round(0.02 * SAMPLE_RATE)
const TOLERANCE = 0.005
const MOST_STEPS = 12

/** What the meters hear: the mean of the channels. */
export function monoOf({ channels }: Stimulus): Signal {
  return signalOf(
    channels[0].map((sample, i) => (sample + channels[channels.length - 1][i]) / 2),
    SAMPLE_RATE,
  )
}

function loudnessAt(signal: Signal, gain: number): number {
  return stationaryLoudness(signal, gain * ASSUMED_FULL_SCALE_PA).sone
}

/** Loudness is close to a power of the gain, so secant steps on logarithmic scales converge quickly. */
function gainFor(signal: Signal, sone: number, from: { gain: number; sone: number }): number {
  let [last, exponent] = [from, 0.6]
  for (let step = 0; step < MOST_STEPS && Math.abs(last.sone / sone - 1) > TOLERANCE; step++) {
    const gain = last.gain * (sone / last.sone) ** (1 / exponent)
    const next = { gain, sone: Math.max(1e-3, loudnessAt(signal, gain)) }
    exponent = Math.max(0.3, Math.log(next.sone / last.sone) / Math.log(gain / last.gain))
    last = next
  }
  return last.gain
}

/**
 * Each sound's gain. Matched, all are as loud as the one that reaches the ceiling soonest.
 * Otherwise they keep their levels, and are lowered together if one would clip.
 */
export function stimulusGains(stimuli: readonly Stimulus[], matchLoudness: boolean): number[] {
  const highest = stimuli.map(({ name, channels }) => {
    const peak = Math.max(...channels.map(peakOf))
    if (peak < SILENT_PEAK)
      throw new UserError(
        `"${name}" is silent for the length of the test. Choose another drive, length or sound.`,
      )
    return CEILING / peak
  })
  if (!matchLoudness) return stimuli.map(() => Math.min(1, ...highest))
  const signals = stimuli.map(monoOf)
  const loudest = signals.map((signal, index) => ({
    gain: highest[index],
    sone: loudnessAt(signal, highest[index]),
  }))
  const inaudible = loudest.findIndex(({ sone }) => sone < 0.1)
  if (inaudible >= 0)
    throw new UserError(
      `"${stimuli[inaudible].name}" has next to nothing audible in it, so its loudness cannot be matched.`,
    )
  const target = Math.min(...loudest.map(({ sone }) => sone))
  return signals.map((signal, index) => gainFor(signal, target, loudest[index]))
}

/** In place, so that no click gives a sound away. It comes before matching, since a click adds loudness. */
export function fadeEnds({ channels }: Stimulus): void {
  for (const samples of channels) {
    for (let i = 0; i < samples.length; i++)
      samples[i] *= Math.min(1, i / FADE_FRAMES, (samples.length - 1 - i) / FADE_FRAMES)
  }
}

export function applyGain({ channels }: Stimulus, gain: number): void {
  for (const samples of channels) samples.forEach((sample, i) => (samples[i] = sample * gain))
}

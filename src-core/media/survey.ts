import type { Progress } from '../api/call.ts'
import type { AudioFacts } from '../api/recordings.ts'
import { streamOf } from '../dsp/audio-stream.ts'
import { gainToDb } from '../dsp/levels.ts'
import type { AudioFile } from './pcm-file.ts'
import { PCM } from './pcm.ts'

/** A flat top is this many equal samples at full scale. */
const FLAT_TOP_SAMPLES = 3

/** An offset counts from -50 dBFS, if it is more than the mean of a slow swell could be. */
const DC_FLOOR = 0.003
const DC_SHARE_OF_RMS = 0.05
const DC_SHORTEST_S = 0.2

interface Tally {
  peak: number
  sum: number
  energy: number
  flatTops: number
  run: number
  last: number
}

function count(tally: Tally, samples: Float32Array, ceiling: number): void {
  let { peak, sum, energy, run, last } = tally
  for (let i = 0; i < samples.length; i++) {
    const sample = samples[i]
    const size = Math.abs(sample)
    if (size > peak) peak = size
    sum += sample
    energy += sample * sample
    if (size >= ceiling) {
      run = sample === last ? run + 1 : 1
      if (run === FLAT_TOP_SAMPLES) tally.flatTops++
    }
    last = sample
  }
  Object.assign(tally, { peak, sum, energy, run, last })
}

function warningsOf(file: AudioFile, tallies: Tally[], peak: number): string[] {
  function where(isAffected: (tally: Tally) => boolean): string {
    const numbers = tallies.flatMap((tally, index) => (isAffected(tally) ? [index + 1] : []))
    return numbers.length === 0
      ? ''
      : `channel${numbers.length > 1 ? 's' : ''} ${numbers.join(', ')}`
  }
  const flatTops = tallies.reduce((sum, tally) => sum + tally.flatTops, 0)
  const offset = Math.max(...tallies.map(({ sum }) => Math.abs(sum))) / file.frames
  const offCentre = where(
    ({ sum, energy }) =>
      file.frames >= DC_SHORTEST_S * file.sampleRate &&
      Math.abs(sum / file.frames) >
        Math.max(DC_FLOOR, DC_SHARE_OF_RMS * Math.sqrt(energy / file.frames)),
  )
  return [
    file.invalidSamples > 0 &&
      `${file.invalidSamples} ${file.invalidSamples > 1 ? 'samples are' : 'sample is'} not a number (NaN or infinite), and read as silence.`,
    flatTops > 0 &&
      `Clipping in ${where((tally) => tally.flatTops > 0)}: the wave is flat at full scale in ${flatTops} place${flatTops > 1 ? 's' : ''}.`,
    gainToDb(peak) >= 0.05 &&
      `The sound peaks ${gainToDb(peak).toFixed(1)} dB over full scale, so it clips unless turned down.`,
    offCentre && `DC offset in ${offCentre}: ${(100 * offset).toFixed(1)}% of full scale.`,
  ].filter((warning): warning is string => Boolean(warning))
}

/** Reads every sample once, for the levels and for what is wrong with them. */
export function survey(file: AudioFile, progress?: Progress): AudioFacts {
  const { sampleRate, channels, frames } = file
  const signals = Array.from({ length: channels }, (_, index) => file.channel(index))
  const tallies = signals.map(() => ({ peak: 0, sum: 0, energy: 0, flatTops: 0, run: 0, last: 0 }))
  let done = 0
  for (const chunk of streamOf(signals).chunks) {
    chunk.forEach((samples, index) => count(tallies[index], samples, PCM[file.encoding].ceiling))
    progress?.((done += chunk[0].length) / frames, 'Reading')
  }
  const peak = Math.max(...tallies.map((tally) => tally.peak))
  const energy = tallies.reduce((sum, tally) => sum + tally.energy, 0)
  return {
    sampleRate,
    channels,
    frames,
    peak,
    rms: Math.sqrt(energy / frames / channels),
    warnings: [...file.warnings, ...warningsOf(file, tallies, peak)],
    cues: file.cues.map((cue, index) => ({
      name: cue.name || `${cue.frames > 0 ? 'Region' : 'Cue'} ${index + 1}`,
      startS: cue.start / sampleRate,
      endS: (cue.start + cue.frames) / sampleRate,
    })),
  }
}

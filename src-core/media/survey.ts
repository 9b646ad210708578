import type { Progress } from '../api/call.ts'
import type { AudioFacts } from '../api/recordings.ts'
import { gainToDb } from '../dsp/levels.ts'
import { counted } from '../quantity.ts'
import type { AudioFile } from './pcm-file.ts'
import { PCM } from './pcm.ts'

/** A flat top is this many equal samples at full scale. */
const FLAT_TOP_SAMPLES = 3

/** An offset counts from -50 dBFS, if it is more than the mean of a slow swell could be. */
const DC_FLOOR = 0.003
const DC_SHARE_OF_RMS = 0.05
const DC_SHORTEST_S = 0.2

/** A channel that wanders more slowly than this, away from zero, is a measurement such as RPM. */
const SLOW_HZ = 20

const CHUNK_FRAMES = 32_768

interface Tally {
  peak: number
  sum: number
  energy: number
  /** The energy of the steps from sample to sample. */
  change: number
  flatTops: number
  run: number
  last: number
}

function count(tally: Tally, samples: Float32Array, ceiling: number): void {
  let { peak, sum, energy, change, run, last } = tally
  for (let i = 0; i < samples.length; i++) {
    const sample = samples[i]
    const size = Math.abs(sample)
    if (size > peak) peak = size
    sum += sample
    energy += sample * sample
    if (i > 0) change += (sample - last) * (sample - last)
    if (size >= ceiling) {
      run = sample === last ? run + 1 : 1
      if (run === FLAT_TOP_SAMPLES) tally.flatTops++
    }
    last = sample
  }
  Object.assign(tally, { peak, sum, energy, change, run, last })
}

function isMeasurement({ sum, energy, change }: Tally, { sampleRate, frames }: AudioFile): boolean {
  const swing = energy - sum ** 2 / frames
  return (
    swing > 0.001 * energy &&
    swing < 0.75 * energy &&
    change < swing * ((2 * Math.PI * SLOW_HZ) / sampleRate) ** 2
  )
}

function warningsOf(file: AudioFile, all: Tally[]): string[] {
  const tallies = all.filter((tally) => all.length === 1 || !isMeasurement(tally, file))
  const peak = Math.max(0, ...tallies.map((tally) => tally.peak))
  function where(isAffected: (tally: Tally) => boolean): string {
    const numbers = tallies.filter(isAffected).map((tally) => all.indexOf(tally) + 1)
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
      `Clipping in ${where((tally) => tally.flatTops > 0)}: the wave is flat at full scale in ${counted(flatTops, 'place')}.`,
    gainToDb(peak) >= 0.05 &&
      `The sound peaks ${gainToDb(peak).toFixed(1)} dB over full scale, so it clips unless turned down.`,
    offCentre && `DC offset in ${offCentre}: ${(100 * offset).toFixed(1)}% of full scale.`,
  ].filter((warning): warning is string => Boolean(warning))
}

/** Reads every sample once, for the levels and for what is wrong with them. */
export function survey(file: AudioFile, progress?: Progress): AudioFacts {
  const { sampleRate, channels, frames } = file
  const signals = Array.from({ length: channels }, (_, index) => file.channel(index))
  const tallies = signals.map(() => ({
    peak: 0,
    sum: 0,
    energy: 0,
    change: 0,
    flatTops: 0,
    run: 0,
    last: 0,
  }))
  const spare = new Float32Array(CHUNK_FRAMES)
  for (let start = 0; start < frames; start += CHUNK_FRAMES) {
    const chunk = spare.subarray(0, frames - start)
    signals.forEach((signal, index) =>
      count(tallies[index], signal.read(start, chunk.length, chunk), PCM[file.encoding].ceiling),
    )
    progress?.(start / frames, 'Reading')
  }
  const peak = Math.max(...tallies.map((tally) => tally.peak))
  const energy = tallies.reduce((sum, tally) => sum + tally.energy, 0)
  return {
    sampleRate,
    channels,
    frames,
    peak,
    rms: Math.sqrt(energy / frames / channels),
    warnings: [...file.warnings, ...warningsOf(file, tallies)],
    cues: file.cues.map((cue, index) => ({
      name: cue.name || `${cue.frames > 0 ? 'Region' : 'Cue'} ${index + 1}`,
      startS: cue.start / sampleRate,
      endS: (cue.start + cue.frames) / sampleRate,
    })),
  }
}

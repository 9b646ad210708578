import type { Progress } from '../api/call.ts'
import { biquadCascade, butterworth } from '../dsp/biquad.ts'
import { gainToDb, peakOf, rmsOf, toNormalisedPcm16 } from '../dsp/levels.ts'
import { resampled } from '../dsp/resample.ts'
import { durationS, type Signal } from '../dsp/signal.ts'
import { SAMPLE_RATE } from '../engine/constants.ts'
import { UserError } from '../errors.ts'
import { lineBetween } from '../patch/curve.ts'
import { addNode, connect, createNode, setAudio } from '../patch/edits.ts'
import { emptyPatch, MAX_NAME_LENGTH, type Patch, type PatchAudio } from '../patch/schema.ts'
import { sum } from '../statistics.ts'
import { findSteadyStretch, type Stretch } from './steady-stretch.ts'

/** 646 KiB of samples, so that a Teensy 4.0 holds the old patch and the new one. */
export const TEXTURE_BUDGET_S = 7.5

const SHORTEST_RECORDING_S = 0.1
const SILENT_PEAK = 1e-5

/** An octave up, what is left of the top folds back no lower than 16 kHz. */
const STOP_HZ = 14_000

/** Offset, wind and road rumble below this would only use up headroom. */
const RUMBLE_HZ = 30

/** At full throttle. Overlapping grains peak some 14 dB above their RMS. */
const TARGET_RMS_DB = -20
const OFF_THROTTLE_DB = -8
const TOP_SPEED_KMH = 200

export interface TextureVoice extends Stretch {
  audio: PatchAudio
}

export function prepareVoice(
  signal: Signal,
  name: string,
  longestS: number,
  progress?: Progress,
): TextureVoice {
  if (durationS(signal) < SHORTEST_RECORDING_S) {
    throw new UserError(
      `the recording is too short for a texture, which needs ${SHORTEST_RECORDING_S} s or more.`,
    )
  }
  const { startS, endS } = findSteadyStretch(signal, longestS, progress)
  const [start, length] = [startS, endS - startS].map((seconds) =>
    Math.round(seconds * SAMPLE_RATE),
  )
  const samples = withoutRumble(resampled(signal, SAMPLE_RATE, STOP_HZ), start, length)
  if (isSilent(signal, startS, endS)) {
    throw new UserError(
      'the recording is silent on this channel. Choose another channel or recording.',
    )
  }
  return { startS, endS, audio: { name, samples: toNormalisedPcm16(samples).samples } }
}

function isSilent({ read, sampleRate }: Signal, startS: number, endS: number): boolean {
  const samples = read(Math.ceil(startS * sampleRate), Math.floor((endS - startS) * sampleRate) - 1)
  return peakOf(samples.map((sample) => sample - samples[0])) < SILENT_PEAK
}

/** The filter runs in on a mirror image of the start, so that it has settled by the first sample. */
function withoutRumble(signal: Signal, start: number, length: number): Float32Array {
  const stretch = signal.read(start, length)
  const samples = new Float32Array(2 * length)
  samples.set(stretch.toReversed())
  samples.set(stretch, length)
  const offset = sum(stretch) / length
  const filter = biquadCascade(butterworth('highPass', 4, RUMBLE_HZ, SAMPLE_RATE))
  return filter(samples.map((sample) => sample - offset)).slice(length)
}

function addVoice(patch: Patch, audio: PatchAudio, index: number, count: number): Patch {
  const id = `granular-${index + 1}`
  const levelDb = TARGET_RMS_DB - gainToDb((rmsOf(audio.samples) / 32768) * Math.sqrt(count))
  const longestMs = Math.round(
    Math.max(60, Math.min(400, (1000 * audio.samples.length) / SAMPLE_RATE / 3)),
  )
  const bySpeed = { signal: 'speed' as const, ...lineBetween([0, 0], [TOP_SPEED_KMH, 1]) }
  const node = createNode('granular', id, {
    x: 0,
    y: 200 * (index - (count - 1) / 2),
    params: {
      levelDb: Math.min(24, Math.round(10 * levelDb) / 10),
      rangeSt: 12,
      longestMs,
      shortestMs: Math.max(46, longestMs / 2),
      spreadMs: longestMs / 5,
    },
    follows: { rise: bySpeed, shorten: bySpeed },
  })
  const wire = { from: { node: id, port: 'out' }, to: { node: 'throttle-gain', port: 'in' } }
  return connect(setAudio(addNode(patch, node), id, audio), wire)
}

/** A granular voice for each recording, rising an octave from rest to top speed and swelling with the throttle. */
export function texturePatch(name: string, recordings: readonly PatchAudio[]): Patch {
  const follows = {
    gainDb: { signal: 'throttle' as const, ...lineBetween([0, OFF_THROTTLE_DB], [100, 0]) },
  }
  let patch: Patch = {
    ...emptyPatch(name.slice(0, MAX_NAME_LENGTH)),
    tags: ['texture'],
    defaults: { throttle: 100 },
  }
  patch = addNode(
    patch,
    createNode('gain', 'throttle-gain', { label: 'Throttle swell', x: 280, y: 0, follows }),
  )
  patch = addNode(patch, createNode('output', 'output', { x: 560, y: 0 }))
  patch = connect(patch, {
    from: { node: 'throttle-gain', port: 'out' },
    to: { node: 'output', port: 'in' },
  })
  return recordings.reduce(
    (built, audio, index) => addVoice(built, audio, index, recordings.length),
    patch,
  )
}

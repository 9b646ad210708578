import type { Progress } from '../api/call.ts'
import { dbToGain, gainToDb, peakOf } from '../dsp/levels.ts'
import { durationS, type Signal } from '../dsp/signal.ts'
import { UserError } from '../errors.ts'
import { clamp } from '../quantity.ts'
import { chooseWindows, type WindowPlan } from './choose-windows.ts'
import { glideAt, hasTreble, sharpestFrame, type Frame } from './frame.ts'
import { LONGEST_SOUND_S, SMS_LIMITS } from './limits.ts'
import type { SineModel } from './model.ts'
import type { SmsSettings } from './settings.ts'
import { TrackLinker } from './track-linker.ts'

export interface SineAnalysis {
  sines: SineModel
  /** As given or as chosen. A window that was chosen may vary along the sound; this is its median. */
  settings: Required<SmsSettings>
}

const DEFAULT_TRACKS = 150
const THRESHOLD_UNDER_PEAK_DB = 90
const PROBED_PEAKS = 60
const HOPS_IN_WINDOW = 4

/** A peak of noise lasts about one window, so a track must last this many hops. */
const LEAST_HOPS = 5

const PIECE_FRAMES = 2 ** 18

function peakLevelDb(signal: Signal): number {
  let peak = 0
  for (let start = 0; start < signal.frames; start += PIECE_FRAMES)
    peak = Math.max(peak, peakOf(signal.read(start, Math.min(PIECE_FRAMES, signal.frames - start))))
  return gainToDb(peak)
}

/** Serves overlapping reads from one large piece. What it returns must not be changed. */
function buffered(signal: Signal): Signal {
  let piece: Float32Array = new Float32Array(0)
  let pieceStart = 0
  return {
    ...signal,
    read(start, length) {
      if (start < pieceStart || start + length > pieceStart + piece.length) {
        pieceStart = Math.max(start - signal.sampleRate / 2, Math.min(start, -length)) | 0
        piece = signal.read(pieceStart, start - pieceStart + length + 2 * signal.sampleRate)
      }
      return piece.subarray(start - pieceStart, start - pieceStart + length)
    },
  }
}

function fixedWindow(signal: Signal, windowMs: number): WindowPlan {
  const usual = Math.max(32, Math.round((windowMs / 1000) * signal.sampleRate))
  if (usual > signal.frames)
    throw new UserError(`the sound is shorter than a window of ${windowMs} ms. Set a shorter one.`)
  return { usual, at: () => usual, firstGlide: 0 }
}

export function analyseSines(
  source: Signal,
  given: SmsSettings = {},
  progress?: Progress,
): SineAnalysis {
  if (durationS(source) > LONGEST_SOUND_S) {
    throw new UserError(
      `the recording is over ${LONGEST_SOUND_S / 60} minutes long, the limit for a spectral model. Choose a part of it.`,
    )
  }
  const { sampleRate, frames } = source
  const signal = buffered(source)
  const thresholdDb =
    given.thresholdDb ??
    clamp(Math.round(peakLevelDb(source) - THRESHOLD_UNDER_PEAK_DB), SMS_LIMITS.thresholdDb.min, 0)
  const maxTracks = given.maxTracks ?? DEFAULT_TRACKS
  const limits = {
    lowestAmplitude: dbToGain(thresholdDb),
    count: maxTracks,
    highestHz: Math.min(22_000, 0.49 * sampleRate),
    hasTreble: true,
  }
  const windows =
    given.windowMs === undefined
      ? chooseWindows(signal, { ...limits, count: PROBED_PEAKS, hasTreble: sampleRate < 40_000 })
      : fixedWindow(source, given.windowMs)

  const linker = new TrackLinker(durationS(source), (count, seconds) =>
    given.minDurationMs === undefined ? count > LEAST_HOPS : 1000 * seconds >= given.minDurationMs,
  )
  const lastCentre = frames - Math.ceil(windows.at(frames) / 2)
  let last: Frame | undefined
  for (let centre = Math.floor(windows.at(0) / 2); centre <= lastCentre;) {
    const size = windows.at(centre)
    const guess = last ? glideAt(last, centre / sampleRate) : windows.firstGlide
    let frame = sharpestFrame(signal, centre, size, [guess], limits)
    // A sudden blur means that the glide has changed, as at a gear change.
    if (last && guess !== 0 && frame.sharpness < 0.6 * last.sharpness)
      frame = sharpestFrame(signal, centre, size, [frame.glide, 0], limits)
    linker.add((last = frame))
    limits.hasTreble = hasTreble(frame, sampleRate)
    progress?.(centre / frames, 'Tracking partials')
    const left = lastCentre - centre
    centre += left === 0 ? 1 : Math.round(left / Math.ceil((left * HOPS_IN_WINDOW) / size))
  }

  const windowMs = given.windowMs ?? Math.round((1000 * windows.usual) / sampleRate)
  const minDurationMs = given.minDurationMs ?? Math.round((windowMs * LEAST_HOPS) / HOPS_IN_WINDOW)
  return { sines: linker.finish(), settings: { windowMs, thresholdDb, maxTracks, minDurationMs } }
}

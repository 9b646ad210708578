import { peakOf, powerToDb, rmsOf } from '../dsp/levels.ts'
import { UserError } from '../errors.ts'

/** Longer than a period of the lowest note, so that the level does not ripple. */
const FRAME_S = 0.04
const HOP_S = 0.01
const SHORTEST_S = 0.1
const SILENT_PEAK = 1e-5

/** A later note rises this far within a frame, after the first has started to fall. */
const NEW_NOTE_DB = 6
const ONSET_SHARE = 0.1
const DEAD_DB = 70

export interface NoteExtent {
  start: number
  end: number
  isCutByAnother: boolean
}

/** The first note in a recording, in samples: from its onset until it has died or another is struck. */
export function findNoteExtent(samples: Float32Array, sampleRate: number): NoteExtent {
  const peak = peakOf(samples)
  if (peak < SILENT_PEAK)
    throw new UserError(
      'the recording is silent on this channel. Choose another channel or recording.',
    )
  const start = samples.findIndex((sample) => Math.abs(sample) >= ONSET_SHARE * peak)
  const [frame, hop] = [FRAME_S, HOP_S].map((seconds) => Math.round(seconds * sampleRate))
  const levelsDb = Array.from({ length: Math.floor((samples.length - start) / hop) }, (_, i) =>
    powerToDb(rmsOf(samples.subarray(start + i * hop, start + i * hop + frame)) ** 2),
  )

  const reach = frame / hop
  let [topDb, end, isCutByAnother] = [-Infinity, samples.length, false]
  for (const [i, levelDb] of levelsDb.entries()) {
    topDb = Math.max(topDb, levelDb)
    const laterDb = levelsDb.at(Math.ceil(i + reach)) ?? -Infinity
    isCutByAnother = levelDb < topDb - 3 && laterDb > Math.max(levelDb + NEW_NOTE_DB, topDb - 15)
    if (isCutByAnother || levelDb < topDb - DEAD_DB) {
      end = start + i * hop + frame
      break
    }
  }
  if (end - start < SHORTEST_S * sampleRate)
    throw new UserError(
      `the note lasts less than ${SHORTEST_S} s, which is too short to measure. Select one longer note.`,
    )
  return { start, end, isCutByAnother }
}

import { quantileOf } from '../statistics.ts'
import type { Spectrum } from './selection-spectrum.ts'

export interface SpectrumPeak {
  hz: number
  levelDb: number
}

/** In units of the window's resolution: a peak tops everything this near, side lobes included. */
const OWN_REACH = 2
const SURROUND_REACH = 16

/** As shares of its frequency, the same two reaches for a tone that wanders. */
const HUMP_REACH = 0.04
const FLANK_REACH = 0.16

const PROMINENCE_DB = 5
const DEPTH_DB = 70
const SILENCE_DB = -200

/** A peak this far under the loudest level, peak or not, is a leftover of rounding. */
const RESIDUE_DB = 100

/** How far from a local maximum its top lies, in bins: the parabola through three levels. */
function topOffset(before: number, at: number, after: number): number {
  return (before - after) / (2 * (before - 2 * at + after)) || 0
}

/** A tone that wanders averages to a hump. It must fall away on both sides, as a band's edge does not. */
function isHump(levelsDb: Float32Array, bin: number): boolean {
  const [own, flank] = [HUMP_REACH, FLANK_REACH].map((share) => Math.round(share * bin))
  const levelDb = levelsDb[bin]
  return (
    levelsDb.subarray(bin - own, bin + own + 1).every((other) => other <= levelDb) &&
    [levelsDb.subarray(bin - flank, bin), levelsDb.subarray(bin + 1, bin + 1 + flank)].every(
      (side) => quantileOf(side, 0.5) <= levelDb - PROMINENCE_DB,
    )
  )
}

/** The strongest peaks that stand clear of the spectrum around them, strongest first. */
export function spectrumPeaks(
  { binHz, resolutionHz }: Spectrum,
  levelsDb: Float32Array,
  { lowHz = 0, highHz = Infinity, count = 8, withHumps = false } = {},
): SpectrumPeak[] {
  const around = (bin: number, reach: number): Float32Array => {
    const bins = Math.ceil((reach * resolutionHz) / binHz)
    return levelsDb.subarray(Math.max(0, bin - bins), bin + bins + 1)
  }
  const peaks: SpectrumPeak[] = []
  const floorDb = levelsDb.reduce((floor, level) => Math.max(floor, level - RESIDUE_DB), SILENCE_DB)
  const last = Math.min(levelsDb.length - 2, highHz / binHz)
  for (let bin = Math.max(1, Math.ceil(lowHz / binHz)); bin <= last; bin++) {
    const levelDb = levelsDb[bin]
    if (levelDb < floorDb || levelDb <= levelsDb[bin - 1]) continue
    if (around(bin, OWN_REACH).some((other) => other > levelDb)) continue
    const surround = around(bin, SURROUND_REACH).toSorted()
    const isLine = levelDb >= surround[surround.length >> 1] + PROMINENCE_DB
    if (!isLine && !(withHumps && isHump(levelsDb, bin))) continue
    peaks.push({
      hz: (bin + topOffset(levelsDb[bin - 1], levelDb, levelsDb[bin + 1])) * binHz,
      levelDb,
    })
  }
  peaks.sort((a, b) => b.levelDb - a.levelDb)
  return peaks.slice(0, count).filter(({ levelDb }) => levelDb > peaks[0].levelDb - DEPTH_DB)
}

import { dbToGain } from '../dsp/levels.ts'
import { COLOUR_MAP, DIFFERENCE_MAP, paintLevels } from './colour-map.ts'
import type { Tile } from './spectrogram.ts'

export const USUAL_RANGE_DB = 80

/** A difference's colours run from minus this to plus this. */
const DIFFERENCE_SPAN_DB = 24

export interface LevelScale {
  topDb: number
  rangeDb: number
}

/** The round level just above a tile's loudest, and no lower than `atLeastDb`. */
export function topOf({ levelsDb }: Tile, atLeastDb = -120): number {
  let top = atLeastDb
  for (let i = 0; i < levelsDb.length; i++)
    if (levelsDb[i] > top && levelsDb[i] < Infinity) top = levelsDb[i]
  return 5 * Math.ceil(top / 5 - 0.02) || 0
}

/** The first level less the second. What is below the floor in both does not differ. */
function differenceDb(firstDb: number, secondDb: number, scale: LevelScale): number {
  const floorDb = scale.topDb - scale.rangeDb
  return Math.max(firstDb, floorDb) - Math.max(secondDb, floorDb)
}

export function legendOf(
  scale: LevelScale,
  isDifference: boolean,
): { lowDb: number; highDb: number; unit: string; map: Uint32Array } {
  return isDifference
    ? { lowDb: -DIFFERENCE_SPAN_DB, highDb: DIFFERENCE_SPAN_DB, unit: 'dB', map: DIFFERENCE_MAP }
    : { lowDb: scale.topDb - scale.rangeDb, highDb: scale.topDb, unit: 'dBFS', map: COLOUR_MAP }
}

/** Paints one tile, or the difference between two. */
export function paintTiles(
  [first, second]: readonly Pick<Tile, 'levelsDb'>[],
  scale: LevelScale,
  rgba: Uint8ClampedArray,
): void {
  const { lowDb, highDb, map } = legendOf(scale, second !== undefined)
  const levelsDb = second
    ? first.levelsDb.map((level, i) => differenceDb(level, second.levelsDb[i], scale))
    : first.levelsDb
  paintLevels(levelsDb, lowDb, highDb, rgba, map)
}

/** A sound's tile as it is when the sound is moved later by `offsetS` and turned up by `gainDb`. */
export function placed(tile: Tile, offsetS: number, gainDb: number): Tile {
  if (offsetS === 0 && gainDb === 0) return tile
  const { levelsDb, envelope, samples } = tile
  const gain = dbToGain(gainDb)
  const scaled = (values: Float32Array): Float32Array => values.map((value) => value * gain)
  return {
    levelsDb: levelsDb.map((level) => level + gainDb),
    envelope: scaled(envelope),
    samples: samples && {
      ...samples,
      startS: samples.startS + offsetS,
      values: scaled(samples.values),
    },
  }
}

import { powerToDb } from '../dsp/levels.ts'
import { weightingFilter } from '../dsp/weighting.ts'
import type { Signals } from '../vehicle/signals.ts'
import { BLOCK, SAMPLE_RATE, type Bus } from './constants.ts'
import type { EngineHost } from './host.ts'

const RUN_IN_BLOCKS = Math.round((0.5 * SAMPLE_RATE) / BLOCK)
const MEASURED_BLOCKS = Math.round((4 * SAMPLE_RATE) / BLOCK)

/** Nothing can be matched to a sound that is quieter than this. */
const SILENT_DB = -90

/** The A-weighted RMS level in dBFS over four seconds of held signals, once the sound has settled. */
export function weightedLevelDb(
  host: EngineHost,
  image: Uint8Array,
  held: Signals,
  bus: Bus,
): number {
  const engine = host.load(image)
  const filters = [weightingFilter('A', SAMPLE_RATE), weightingFilter('A', SAMPLE_RATE)]
  const samples = new Float32Array(BLOCK)
  let energy = 0
  for (let block = -RUN_IN_BLOCKS; block < MEASURED_BLOCKS; block++) {
    engine.render(held)
    engine.bus(bus).forEach((side, index) => {
      samples.set(side)
      filters[index](samples)
      if (block >= 0) for (let i = 0; i < BLOCK; i++) energy += samples[i] * samples[i]
    })
  }
  engine.dispose()
  return powerToDb(energy / (2 * BLOCK * MEASURED_BLOCKS))
}

/** The louder is turned down, so that nothing is ever boosted. Nothing if either is silent. */
export function matchingTrimsDb(levelsDb: readonly number[]): number[] | undefined {
  const quietest = Math.min(...levelsDb)
  return quietest < SILENT_DB ? undefined : levelsDb.map((levelDb) => quietest - levelDb)
}

import { gainToDb, peakOf } from '../../dsp/levels.ts'
import { SAMPLE_RATE } from '../../engine/constants.ts'
import { renderAll } from '../../engine/render.ts'
import { compile } from '../../patch/compile.ts'
import type { Patch, PatchNode } from '../../patch/schema.ts'
import { clamp, rounded } from '../../quantity.ts'
import { deriveSignals } from '../../vehicle/derive.ts'
import type { Rig } from '../test-stand.ts'
import { ADDED_OUTPUT, withInserted, type NewNode } from './added-nodes.ts'

const PULL_S = 6
const PULL_KMH = 45
const FIRST_CEILING_DB = -1
const MOST_TRIES = 4

/** The rules test steady speeds, where the throttle is all but closed. A patch may be far louder pulling away. */
function pullingPeakDb(patch: Patch, { engine, vehicle }: Rig): number {
  const columns = { speed: Float32Array.of(0, PULL_KMH), throttle: Float32Array.of(100, 100) }
  const { drive } = deriveSignals({ timeS: Float64Array.of(0, PULL_S), columns }, vehicle)
  const plan = { frames: PULL_S * SAMPLE_RATE, drive }
  return gainToDb(Math.max(...renderAll(engine, compile(patch), plan).map(peakOf)))
}

/** The ceiling counts after the Output's own level, so a limiter may need to work over full scale. */
function limiterFor({ label, params, follows }: PatchNode, ceilingDb: number): NewNode[] {
  if (label === ADDED_OUTPUT) return []
  const levelsDb = follows.levelDb?.points.map(([, levelDb]) => levelDb) ?? [params.levelDb]
  const wantedDb = rounded(clamp(ceilingDb - Math.max(...levelsDb), -48, 24), 1)
  const overDb = Math.max(0, wantedDb)
  const limiter = {
    type: 'limiter',
    label: 'Fit: limiter',
    params: { driveDb: 0 - overDb, ceilingDb: wantedDb - overDb },
  }
  const makeUp = { type: 'gain', label: 'Fit: make-up gain', params: { gainDb: overDb } }
  return overDb > 0 ? [limiter, makeUp] : [limiter]
}

/** Undefined where the patch does not clip when pulling away, or where no limiter stops it. */
export function withLimiter(patch: Patch, rig: Rig): Patch | undefined {
  if (pullingPeakDb(patch, rig) <= 0) return undefined
  let ceilingDb = FIRST_CEILING_DB
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const limited = withInserted(patch, (output) => limiterFor(output, ceilingDb))
    // Other Outputs add to it.
    const peakDb = pullingPeakDb(limited, rig)
    if (peakDb <= FIRST_CEILING_DB / 2) return limited
    ceilingDb -= peakDb - FIRST_CEILING_DB
  }
  return undefined
}

export function headroomWarnings(patch: Patch, rig: Rig): string[] {
  const peakDb = pullingPeakDb(patch, rig)
  if (peakDb <= 0) return []
  return [
    `Pulling away at full throttle, the patch peaks ${peakDb.toFixed(1)} dB over full scale, so it clips. Make it swell less with the throttle, or calibrate for a louder loudspeaker and fit again.`,
  ]
}

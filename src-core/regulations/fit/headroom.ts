import { gainToDb, peakOf } from '../../dsp/levels.ts'
import { SAMPLE_RATE } from '../../engine/constants.ts'
import { renderAll } from '../../engine/render.ts'
import { compile } from '../../patch/compile.ts'
import type { Patch } from '../../patch/schema.ts'
import { deriveSignals } from '../../vehicle/derive.ts'
import type { Rig } from '../test-stand.ts'

const PULL_S = 6
const PULL_KMH = 45

/** The rules test steady speeds, where the throttle is all but closed. A patch may be far louder pulling away. */
export function headroomWarnings(patch: Patch, { engine, vehicle }: Rig): string[] {
  const columns = { speed: Float32Array.of(0, PULL_KMH), throttle: Float32Array.of(100, 100) }
  const { drive } = deriveSignals({ timeS: Float64Array.of(0, PULL_S), columns }, vehicle)
  const peak = Math.max(
    ...renderAll(engine, compile(patch), { frames: PULL_S * SAMPLE_RATE, drive }).map(peakOf),
  )
  if (peak <= 1) return []
  return [
    `Pulling away at full throttle, the fitted patch peaks ${gainToDb(peak).toFixed(1)} dB over full scale, so it clips. Make it swell less with the throttle, add a Limiter, or calibrate for a louder loudspeaker and fit again.`,
  ]
}

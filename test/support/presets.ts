import { biquadCascade } from '../../src-core/dsp/biquad.ts'
import { renderPatch } from './patches.ts'
import { rmsDb } from './sound.ts'

/** A straight run from rest to these signals. */
export function runUp(seconds, { speed = 100, rpm = 6000 } = {}) {
  return {
    timeS: Float64Array.of(0, seconds),
    columns: {
      speed: Float32Array.of(0, speed),
      throttle: Float32Array.of(0, 100),
      rpm: Float32Array.of(800, rpm),
    },
  }
}

/** The two stages of ITU-R BS.1770, at 44.1 kHz. */
const K_WEIGHTING = [
  [1.53084123, -2.65098, 1.16907908, -1.66365511, 0.71259543],
  [1, -2, 1, -1.98916967, 0.98919904],
] as const

/** Ungated loudness over the ten-second run that the presets are matched on. */
export function runUpLufs(patch) {
  const sound = renderPatch(patch, 10, {}, { drive: runUp(10) })
  return rmsDb(biquadCascade(K_WEIGHTING)(sound)) - 0.691
}

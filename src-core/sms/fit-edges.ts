import type { Signal } from '../dsp/signal.ts'
import { clamp } from '../quantity.ts'
import type { SineModel } from './model.ts'
import { sineSignal } from './sine-signal.ts'
import { EDGE_FRAMES } from './track-linker.ts'

/** The least-squares gain from `made` to `heard`, under a triangle that reaches `spacing` each way. */
function gainAround(
  heard: Float32Array,
  made: Float32Array,
  centre: number,
  spacing: number,
): number {
  const end = Math.min(heard.length, Math.ceil(centre + spacing))
  let shared = 0
  let own = 1e-30
  for (let i = Math.max(0, Math.ceil(centre - spacing)); i < end; i++) {
    const weight = 1 - Math.abs(i - centre) / spacing
    shared += weight * heard[i] * made[i]
    own += weight * made[i] * made[i]
  }
  return shared / own
}

/** Scales the extended ends of the tracks to fit the sound, which may fade or begin late there. */
export function fitEdges(sines: SineModel, signal: Signal): void {
  const { timesS, tracks } = sines
  if (tracks.length === 0) return
  const synthesis = sineSignal(sines, signal)
  for (const first of [0, timesS.length - EDGE_FRAMES]) {
    const spacing = (timesS[first + 1] - timesS[first]) * signal.sampleRate
    const start = Math.floor(timesS[first] * signal.sampleRate - spacing)
    const length = Math.ceil((EDGE_FRAMES + 1) * spacing) + 1
    const [heard, made] = [signal, synthesis].map((each) => each.read(start, length))
    for (let frame = first; frame < first + EDGE_FRAMES; frame++) {
      const centre = timesS[frame] * signal.sampleRate - start
      const gain = clamp(gainAround(heard, made, centre, spacing), 0, 1.25)
      for (const { first: born, amplitude } of tracks)
        if (frame >= born && frame - born < amplitude.length) amplitude[frame - born] *= gain
    }
  }
}

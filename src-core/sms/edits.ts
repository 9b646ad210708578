import type { SpectralModel } from './model.ts'
import { morphed } from './morph.ts'
import type { SmsEdits } from './settings.ts'
import { stretchedTo, transposed, withoutTracks } from './transform.ts'

export function edited(
  model: SpectralModel,
  edits: SmsEdits,
  other?: SpectralModel,
): SpectralModel {
  const kept = withoutTracks(model, edits.silenced)
  const blended = other ? morphed(kept, other, edits.morphPct / 100) : kept
  const frames = Math.max(1, Math.round(model.frames * edits.stretch))
  return stretchedTo(transposed(blended, edits.transposeSt), frames)
}

import type { PresetSummary, SaveConflict } from '../../src-core/api/library.ts'
import { Cancelled } from '../../src-core/errors.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { api } from '../main-process/api.ts'
import { ask } from '../shell/questions.ts'

function explain({ conflict, other, freeName }: SaveConflict): string {
  const cause =
    conflict === 'newer'
      ? `“${other.name}” has reached version ${other.version} since the version you opened.`
      : `The library already has a preset “${other.name}”.`
  return `${cause} Save yours as its next version, which keeps the others in its history, or as the copy “${freeName}”?`
}

/** Saves the patch as the version after `origin`, or as a new preset. Where that would hide another save, it asks. */
export async function savePreset(patch: Patch, origin?: PresetSummary): Promise<PresetSummary> {
  const onto =
    origin?.version === undefined ? undefined : { id: origin.id, version: origin.version }
  const outcome = await api.library.save({ patch, onto })
  if (!('conflict' in outcome)) return outcome
  const answer = await ask('Where should this go?', explain(outcome), [
    'Save as next version',
    'Save as a copy',
  ])
  if (!answer) throw new Cancelled()
  return answer === 'Save as a copy'
    ? savePreset({ ...patch, name: outcome.freeName })
    : savePreset(patch, outcome.other)
}

import type { Preset } from '../../src-core/api/library.ts'
import { UserError } from '../../src-core/errors.ts'
import { requireSound } from '../../src-core/patch/problems.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { withFile } from '../files/file-errors.ts'
import { isFile } from '../files/text-file.ts'
import { factoryPresetIds, readFactoryPreset } from '../library/factory-presets.ts'
import { findPreset, readPreset } from '../library/presets.ts'
import type { Workstation } from '../workstation.ts'
import { readPatchFile } from './patch-file.ts'

/** By a factory preset's id, or a library preset's id or name. */
export async function openPreset(workstation: Workstation, reference: string): Promise<Preset> {
  if (factoryPresetIds().includes(reference)) return readFactoryPreset(reference)
  const summary = findPreset(workstation.library, reference)
  if (!summary)
    throw new UserError(
      `${reference}: there is no such file or preset. "revsmith library list" names the presets.`,
    )
  return readPreset(workstation.library, summary)
}

/** A command's PATCH argument, checked so that it compiles. */
export async function resolvePatch(workstation: Workstation, reference: string): Promise<Patch> {
  const patch = isFile(reference)
    ? readPatchFile(reference)
    : (await openPreset(workstation, reference)).patch
  withFile(reference, () => requireSound(patch))
  return patch
}

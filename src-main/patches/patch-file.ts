import { formatPatch, MAX_PATCH_FILE_BYTES, parsePatch } from '../../src-core/patch/file.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { saveFile } from '../files/atomic-write.ts'
import { readTextFile } from '../files/text-file.ts'

export function readPatchFile(path: string): Patch {
  return readTextFile(path, MAX_PATCH_FILE_BYTES, parsePatch)
}

export function writePatchFile(path: string, patch: Patch): Promise<void> {
  return saveFile(path, formatPatch(patch))
}

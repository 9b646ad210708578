import { naming } from '../../../../src-core/errors.ts'
import { counted } from '../../../../src-core/quantity.ts'
import { saveFolder } from '../../../files/save-folder.ts'
import { resolvePatch } from '../../../patches/resolve.ts'
import type { Action } from '../action.ts'
import type { ExportTarget } from '../export-target.ts'

export function exportTo(
  targets: ReadonlyMap<string, ExportTarget>,
): Action<{ target: string; out: string }> {
  return async (invocation) => {
    const [reference] = invocation.args
    const { target, out } = invocation.options
    const patch = await resolvePatch(invocation.workstation, reference)
    const { files, advice, warnings, details } = await saveFolder(out, (setAside) =>
      (targets.get(target) as ExportTarget)
        .run(patch, invocation, setAside)
        .catch((error: unknown) => Promise.reject(naming(reference, error))),
    )
    const written = `Wrote ${counted(files.size, 'file')} to ${out}.`
    return {
      json: { target, folder: out, files: [...files.keys()], ...details },
      text: advice ? `${written} ${advice}` : written,
      warnings,
    }
  }
}

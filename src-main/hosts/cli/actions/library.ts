import { UserError } from '../../../../src-core/errors.ts'
import { MAX_NAME_LENGTH } from '../../../../src-core/patch/schema.ts'
import { savePreset } from '../../../library/presets.ts'
import { writePatchFile } from '../../../patches/patch-file.ts'
import { openPreset, resolvePatch } from '../../../patches/resolve.ts'
import libraryService from '../../../services/library.ts'
import type { Action } from '../action.ts'

export const list: Action<object> = async ({ workstation, task }) => {
  const presets = await libraryService(workstation).list({}, task)
  const rows = presets.map(({ id, name, factory, version, tags }) => [
    factory ? id : name,
    factory ? 'factory' : `version ${version}`,
    tags.join(', '),
  ])
  const width = rows.reduce((widest, [name]) => Math.max(widest, name.length), 0)
  const lines = rows.map(([name, origin, tags]) =>
    `${name.padEnd(width)}  ${origin.padEnd(11)}  ${tags}`.trimEnd(),
  )
  return { json: presets, text: lines.join('\n') }
}

export const add: Action<{ name?: string }> = async ({
  args: [reference],
  options,
  workstation,
}) => {
  const patch = await resolvePatch(workstation, reference)
  const name = (options.name ?? patch.name).trim()
  if (name === '' || name.length > MAX_NAME_LENGTH)
    throw new UserError(`A name has 1 to ${MAX_NAME_LENGTH} characters.`)
  const saved = await savePreset(workstation.library, { ...patch, name }, 'by-name')
  return { json: saved, text: `Saved "${saved.name}" as version ${saved.version}.` }
}

export const exportPreset: Action<{ output: string }> = async ({
  args: [name],
  options,
  workstation,
}) => {
  const { patch, summary } = await openPreset(workstation, name)
  await writePatchFile(options.output, patch)
  return { json: summary, text: `Wrote "${summary.name}" to ${options.output}.` }
}

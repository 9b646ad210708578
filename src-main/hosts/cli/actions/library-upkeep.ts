import { counted } from '../../../../src-core/quantity.ts'
import * as upkeep from '../../../library/upkeep.ts'
import type { Action } from '../action.ts'

export const backup: Action<object> = async ({ args: [file], workstation, task }) => {
  const warnings = await upkeep.backUp(workstation, file, task)
  return { json: { file }, text: `Wrote the library to ${file}.`, warnings }
}

export const restore: Action<object> = async ({ args: [path], workstation, task }) => {
  const previous = await upkeep.restore(workstation, { path, name: path }, task)
  const kept = previous ? ` What it held before is in ${previous}.` : ''
  return { json: { previous: previous ?? null }, text: `Restored the library from ${path}.${kept}` }
}

export const verify: Action<object> = async ({ workstation, task }) => {
  const found = await upkeep.verify(workstation, task)
  const ok = found.problems.length === 0
  const checked = `${counted(found.presetVersions, 'preset version')} and ${counted(found.audioFiles, 'audio file')}`
  const text = ok
    ? `The library is sound: ${checked} checked.`
    : `The library has problems: ${checked} checked.`
  return { json: { ok, ...found }, text, warnings: found.problems, failed: !ok }
}

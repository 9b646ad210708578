import { UserError } from '../../src-core/errors.ts'
import type { Library } from '../workstation.ts'
import { factoryPresetIds } from './factory-presets.ts'
import { freeRowName } from './row-names.ts'

/** One spelling for names that look the same. */
export function tidyName(name: string): string {
  return name.trim().normalize('NFC')
}

function anyHolder({ database }: Library, name: string): string | undefined {
  return database
    .prepare<[string], string>('SELECT id FROM presets WHERE name = ?')
    .pluck()
    .get(name)
}

function setName({ database }: Library, id: string, name: string): void {
  database.prepare('UPDATE presets SET name = ? WHERE id = ?').run(name, id)
  database.prepare(`UPDATE items SET name = ? WHERE kind = 'preset' AND id = ?`).run(name, id)
}

/** The id of the preset that has this name. One in the bin gives the name up. Call it in a transaction. */
export function holderOfName(library: Library, name: string): string | undefined {
  if (factoryPresetIds().includes(name))
    throw new UserError(`"${name}" is the id of a factory preset. Choose another name.`)
  const id = anyHolder(library, name)
  const isBinned = library.database
    .prepare(`SELECT 1 FROM binned WHERE kind = 'preset' AND id = ?`)
    .get(id ?? '')
  if (id === undefined || !isBinned) return id
  setName(library, id, freeRowName(library.database, 'presets', name))
  return undefined
}

export function renamePreset(library: Library, id: string, wanted: string): void {
  const name = tidyName(wanted)
  if ((holderOfName(library, name) ?? id) !== id)
    throw new UserError(`The library already has a preset "${name}". Choose another name.`)
  setName(library, id, name)
}

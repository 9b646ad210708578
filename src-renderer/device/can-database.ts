import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { guessMappings, mapSignal } from '../../src-core/board/can-mapping.ts'
import { UserError } from '../../src-core/errors.ts'
import { parseDbc, type DbcSignal } from '../../src-core/vehicle/can/dbc.ts'
import { findNamed } from '../../src-core/vehicle/logs/map.ts'
import type { InputName } from '../../src-core/vehicle/signals.ts'
import { chooseFiles, readTextFile } from '../shell/files.ts'
import { useBoardSettings } from './board-settings.ts'

const MAX_DBC_BYTES = 32 * 2 ** 20

/** The DBC file to choose from. The patch keeps what was chosen, and does not need the file again. */
export const useCanDatabase = defineStore('can-database', () => {
  const settings = useBoardSettings()
  const loaded = shallowRef<{ name: string; signals: DbcSignal[] }>()

  async function load(): Promise<void> {
    const [file] = await chooseFiles('.dbc')
    if (!file) return
    const signals = await readTextFile(file, MAX_DBC_BYTES, parseDbc)
    loaded.value = { name: file.name, signals }
    if (settings.current.inputs === 'can' && settings.current.can.mappings.length === 0)
      settings.setIn('can', { mappings: guessMappings(signals) })
  }

  /** An empty name stands for no signal. */
  function named(name: string): DbcSignal | undefined {
    const found = name === '' ? [] : findNamed(loaded.value?.signals ?? [], name)
    if (name !== '' && found.length !== 1)
      throw new UserError(
        loaded.value
          ? `“${name}” is not the name of one signal in ${loaded.value.name}. Choose from the list.`
          : 'Load a DBC file first.',
      )
    return found.at(0)
  }

  function choose(signal: InputName, name: string): void {
    settings.setIn('can', {
      mappings: mapSignal(settings.current.can.mappings, signal, named(name)),
    })
  }

  return { loaded, load, named, choose }
})

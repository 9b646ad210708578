import { once } from 'node:events'
import * as Autosaves from '../library/autosaves.ts'
import { listFactorySources, readFactorySource } from '../library/factory-presets.ts'
import * as Groups from '../library/saved-groups.ts'
import type { Service } from './service.ts'

const service: Service<'editor'> = (workstation) => {
  const { database } = workstation.library
  const held = new Set<string>()
  const renewal = setInterval(() => {
    try {
      Autosaves.renewHolds(database, held)
    } catch {
      // The library is busy or full. The next autosave reports that, and renews the hold too.
    }
  }, Autosaves.HOLD_RENEWAL_MS).unref()
  workstation.onClose(() => clearInterval(renewal))

  return {
    async holdAutosave({ id }, { signal }) {
      held.add(id)
      if (signal && !signal.aborted) await once(signal, 'abort')
      held.delete(id)
    },
    writeAutosave: (write) => Autosaves.writeAutosave(database, write),
    listAutosaves: () => Autosaves.listAbandoned(database, held),
    readAutosave: ({ id }) => Autosaves.readAutosave(database, id),
    removeAutosave: ({ id }) => Autosaves.removeAutosave(database, id),

    listGroups: () => Groups.listGroups(database),
    saveGroup({ fragment }) {
      Groups.saveGroup(database, fragment)
      workstation.emit('savedGroupsChanged', null)
    },
    readGroup: ({ name }) => Groups.readGroup(database, name),
    removeGroup({ name }) {
      Groups.removeGroup(database, name)
      workstation.emit('savedGroupsChanged', null)
    },

    listSources: listFactorySources,
    readSource: ({ id }) => readFactorySource(id),
  }
}

export default service

import { setBinned } from '../library/bin.ts'
import { factoryItems } from '../library/factory-items.ts'
import { findItem, searchItems } from '../library/item-search.ts'
import {
  addProject,
  changeItem,
  emptyBin,
  requireItem,
  syncFactoryItems,
} from '../library/items.ts'
import { auditionOf, storedThumbnail } from '../library/previews.ts'
import { backUp, restore, verify } from '../library/upkeep.ts'
import type { Library } from '../workstation.ts'
import { announcer, type Service } from './service.ts'

const EVENTS = [
  'catalogueChanged',
  'presetsChanged',
  'recordingsChanged',
  'testsChanged',
  'drivesChanged',
  'savedGroupsChanged',
] as const

const service: Service<'catalogue'> = (workstation) => {
  let isSynced = false

  function library(): Library {
    if (!isSynced) syncFactoryItems(workstation.library, factoryItems())
    isSynced = true
    return workstation.library
  }

  const announcing = announcer(workstation, ...EVENTS)

  return {
    browse: (search) => searchItems(library().database, search),
    find: ({ number }) => findItem(library().database, number) ?? null,
    change: ({ number, changes }) => announcing(changeItem(library(), number, changes)),
    addProject: ({ name }) => announcing(addProject(library(), name)),
    setBinned({ number, binned }) {
      const { kind, id } = requireItem(library(), number)
      announcing(setBinned(library().database, kind, id, binned))
    },
    emptyBin: () => announcing(emptyBin(library())),
    thumbnail: ({ number }, task) =>
      storedThumbnail(workstation, requireItem(library(), number), task),
    audition: ({ number }, task) => auditionOf(workstation, requireItem(library(), number), task),
    verify: (_args, task) => verify(workstation, task),
    async backUp(_args, task) {
      const { result: warnings, ...made } = await workstation.uploads.make('backup', (path) =>
        backUp(workstation, path, task),
      )
      return { ...made, warnings }
    },
    async restore({ upload }, task) {
      const keptAt = await restore(workstation, workstation.uploads.file(upload), task)
      isSynced = false
      return announcing(keptAt ?? null)
    },
  }
}

export default service

import type { Preset } from '../../src-core/api/library.ts'
import { UserError } from '../../src-core/errors.ts'
import { listFactoryPresets, START_UP_PRESET } from '../library/factory-presets.ts'
import { approveVersion } from '../library/items.ts'
import {
  findPreset,
  listPresets,
  listVersions,
  readPreset,
  savePreset,
} from '../library/presets.ts'
import { readSetting, writeSetting } from '../library/settings.ts'
import { openPreset } from '../patches/resolve.ts'
import { announcer, type Service } from './service.ts'

const START_UP = 'start-up-preset'

const service: Service<'library'> = (workstation) => {
  const startUp = (): string => readSetting(workstation.library, START_UP) ?? START_UP_PRESET

  function openVersion(id: string, version: number): Promise<Preset> {
    const summary = findPreset(workstation.library, id)
    if (!summary) throw new UserError('That preset is no longer in the library.')
    return readPreset(workstation.library, { ...summary, version })
  }

  const announcing = announcer(workstation, 'presetsChanged')

  return {
    list: ({ withTags }) =>
      [...listFactoryPresets(), ...listPresets(workstation.library)].filter(
        ({ tags }) => withTags?.some((tag) => tags.includes(tag)) ?? true,
      ),
    open: ({ id, version }) =>
      version === undefined ? openPreset(workstation, id) : openVersion(id, version),
    // The window must open even where the chosen preset, or the whole library, cannot.
    openStartUp: () =>
      (async () => openPreset(workstation, startUp()))().catch(() =>
        openPreset(workstation, START_UP_PRESET),
      ),
    startUp,
    setStartUp: ({ id }) => announcing(writeSetting(workstation.library, START_UP, id)),
    save: async ({ patch, onto }) =>
      announcing(await savePreset(workstation.library, patch, onto ?? 'new')),
    history: ({ id }) => listVersions(workstation.library, id),
    approve: ({ id, version }) => announcing(approveVersion(workstation.library, id, version)),
    async restoreVersion({ id, version }) {
      const { patch } = await openVersion(id, version)
      const saved = await savePreset(workstation.library, patch, {
        id,
        version: findPreset(workstation.library, id)?.version ?? 0,
      })
      if ('conflict' in saved)
        throw new UserError('The preset was saved elsewhere at the same moment. Try again.')
      return announcing(saved)
    },
  }
}

export default service

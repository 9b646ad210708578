import { listFactoryPresets, START_UP_PRESET } from '../library/factory-presets.ts'
import { listPresets, savePreset } from '../library/presets.ts'
import { openPreset } from '../patches/resolve.ts'
import type { Service } from './service.ts'

const service: Service<'library'> = (workstation) => ({
  list: () => [...listFactoryPresets(), ...listPresets(workstation.library)],
  open: ({ id }) => openPreset(workstation, id),
  openStartUp: () => openPreset(workstation, START_UP_PRESET),
  async save({ patch, id }) {
    const summary = await savePreset(workstation.library, patch, id === undefined ? 'new' : { id })
    workstation.emit('presetsChanged', null)
    return summary
  },
})

export default service

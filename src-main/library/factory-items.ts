import { modelNodes } from '../../src-core/library/model-nodes.ts'
import { builtInDrives, factoryVehicles } from '../drives/factory.ts'
import { factoryPresetIds, readWithoutAudio } from './factory-presets.ts'
import type { FactoryItem } from './items.ts'

export function factoryItems(): FactoryItem[] {
  const plain = { notes: '', tags: [] }
  return [
    ...factoryPresetIds()
      .map(readWithoutAudio)
      .map(({ summary, patch }): FactoryItem => ({
        kind: 'preset',
        ...summary,
        holdsModel: modelNodes(patch).length > 0,
      })),
    ...builtInDrives().map(({ summary }): FactoryItem => ({ kind: 'drive', ...summary, ...plain })),
    ...factoryVehicles().map(({ id, vehicle }): FactoryItem => ({
      kind: 'vehicle',
      id,
      name: vehicle.name,
      ...plain,
    })),
  ]
}

import { expect, it } from 'vitest'
import { suitedVehicle } from '../../../src-core/vehicle/suited-vehicle.ts'
import { readFactoryPreset } from '../../../src-main/library/factory-presets.ts'

it.each([
  ['first-drive', 'electric-car'],
  ['moto-jet', 'electric-motorcycle'],
  ['v8', 'petrol-saloon'],
])('drives %s with the %s', (id, vehicle) => {
  expect(suitedVehicle(readFactoryPreset(id).patch)).toBe(vehicle)
})

it('knows an untagged engine by its nodes', () => {
  expect(suitedVehicle({ ...readFactoryPreset('v8').patch, tags: [] })).toBe('petrol-saloon')
})

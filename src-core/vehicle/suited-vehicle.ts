import type { Patch } from '../patch/schema.ts'
import { DEFAULT_VEHICLE } from './vehicle.ts'

const ENGINE_NODES = ['orders', 'engine-grains']

/** The id of the factory vehicle that a sound is for, by its tags or else by its nodes. */
export function suitedVehicle({ tags, nodes }: Patch): string {
  const isTagged = (tag: string): boolean => tags.some((own) => own.toLowerCase() === tag)
  const hasEngine = !isTagged('electric') && nodes.some(({ type }) => ENGINE_NODES.includes(type))
  if (isTagged('combustion') || hasEngine) return 'petrol-saloon'
  return isTagged('motorcycle') ? 'electric-motorcycle' : DEFAULT_VEHICLE
}

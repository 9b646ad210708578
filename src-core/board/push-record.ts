import type { PushRecord } from '../api/device.ts'

/** Which version of a preset was pushed. */
export function describeOrigin({ presetId, version }: PushRecord): string {
  if (version !== null) return `Version ${version}`
  return presetId === null ? 'Not in the library' : 'Factory'
}

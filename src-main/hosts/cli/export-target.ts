import type { Option } from 'commander'
import type { Patch } from '../../../src-core/patch/schema.ts'
import type { Invocation } from './action.ts'

export interface Exported {
  /** By their paths inside the folder. They are all written, or none is. */
  files: ReadonlyMap<string, string | Uint8Array>
  /** A sentence on what to do with them. */
  advice?: string
  warnings?: readonly string[]
  /** Added to the JSON report. */
  details?: object
}

/** The default export of export-targets/NAME.ts. Every command loads that file, so `run` imports what does the work. */
export interface ExportTarget<Options = object> {
  description: string
  /** Flags of its own. Targets that give the same flag share it. */
  options?(): Option[]
  run(patch: Patch, invocation: Invocation<Options & { out: string }>): Promise<Exported>
}

import type { Option } from 'commander'
import type { Patch } from '../../../src-core/patch/schema.ts'
import type { FolderFiles, SetAside } from '../../files/save-folder.ts'
import type { Invocation } from './action.ts'

export interface Exported {
  /** They are all written, or none is. */
  files: FolderFiles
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
  run(
    patch: Patch,
    invocation: Invocation<Options & { out: string }>,
    setAside: SetAside,
  ): Promise<Exported>
}

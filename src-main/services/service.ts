import type { API, Area } from '../../src-core/api.ts'
import type { Handlers } from '../../src-core/api/call.ts'
import type { Workstation } from '../workstation.ts'

/** The default export of services/AREA.ts. It is called once for each workstation. */
export type Service<Name extends Area> = (workstation: Workstation) => Handlers<(typeof API)[Name]>

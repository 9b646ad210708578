import type { API, Area, Events } from '../../src-core/api.ts'
import type { Handlers } from '../../src-core/api/call.ts'
import type { Workstation } from '../workstation.ts'

/** The default export of services/AREA.ts. It is called once for each workstation. */
export type Service<Name extends Area> = (workstation: Workstation) => Handlers<(typeof API)[Name]>

/** The events that only say that something has changed. */
type Change = { [Name in keyof Events]: Events[Name] extends null ? Name : never }[keyof Events]

/** Makes a function that tells every window of these changes, and passes a call's result on. */
export function announcer(
  workstation: Workstation,
  ...changes: Change[]
): <Result>(result: Result) => Result {
  return (result) => {
    for (const change of changes) workstation.emit(change, null)
    return result
  }
}

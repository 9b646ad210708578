import { createBirpc } from 'birpc'
import { API } from '../../src-core/api.ts'
import type { Call, Task } from '../../src-core/api/call.ts'
import {
  overBytes,
  type ByteChannel,
  type MainFunctions,
  type WindowFunctions,
} from '../../src-core/api/protocol.ts'
import { Cancelled, packError, UserError } from '../../src-core/errors.ts'
import { declared } from '../../src-core/nodes/declaration.ts'
import { describeIssue } from '../../src-core/patch/schema.ts'
import type { Workstation } from '../workstation.ts'

type AreaHandlers = Record<string, (args: unknown, task: Task) => unknown>

const SERVICES = import.meta.glob<(workstation: Workstation) => AreaHandlers>(
  ['../services/*.ts', '!../services/service.ts'],
  { import: 'default' },
)

const started = new WeakMap<Workstation, Record<string, Promise<AreaHandlers>>>()

/** A service loads when a window first calls it, and every window shares it. */
function handlersOf(workstation: Workstation, area: string): Promise<AreaHandlers> {
  const areas = started.get(workstation) ?? {}
  started.set(workstation, areas)
  return (areas[area] ??= SERVICES[`../services/${area}.ts`]().then((start) => start(workstation)))
}

/** Starts what every window asks for first, while the window itself is still loading. */
export function prepareForWindow(workstation: Workstation): void {
  // The window's own call meets the same failure, and reports it.
  dispatch(workstation, 'library', 'openStartUp', {}, {}).catch(() => undefined)
  for (const area of ['desktop', 'editor', 'drives'])
    handlersOf(workstation, area).catch(() => undefined)
}

/** The one door: every call from a window is validated here. */
async function dispatch(
  workstation: Workstation,
  area: string,
  name: string,
  args: unknown,
  task: Task,
): Promise<unknown> {
  const call = declared(declared<Record<string, Call>>(API, area) ?? {}, name)
  if (!call) throw new UserError(`There is no call ${area}.${name}.`)
  const checked = call.args.safeParse(args)
  if (checked.error)
    throw new UserError(`The request cannot be used (${describeIssue(checked.error)}).`)
  return (await handlersOf(workstation, area))[name](checked.data, task)
}

/** Serves one window. Returns the function to call when it has gone, which cancels its work. */
export function serveWindow(workstation: Workstation, channel: ByteChannel): () => void {
  const running = new Map<number, AbortController>()
  const functions: MainFunctions = {
    async call(id, area, name, args) {
      const controller = new AbortController()
      running.set(id, controller)
      const progress = (fraction: number, stage: string): void =>
        void (isOpen && window.progress(id, fraction, stage))
      try {
        return {
          value: await dispatch(workstation, area, name, args, {
            signal: controller.signal,
            progress,
          }),
        }
      } catch (error) {
        if (!(error instanceof UserError || error instanceof Cancelled)) console.error(error)
        return { error: packError(error) }
      } finally {
        running.delete(id)
      }
    },
    cancel: (id) => running.get(id)?.abort(),
  }

  let isOpen = true
  const window = createBirpc<WindowFunctions, MainFunctions>(functions, {
    ...overBytes(channel),
    eventNames: ['progress', 'event'],
    // Bytes that do not decode are dropped.
    onGeneralError: () => true,
  })
  const stopListening = workstation.listen((name, payload) => void window.event(name, payload))

  return () => {
    isOpen = false
    stopListening()
    for (const controller of running.values()) controller.abort()
  }
}

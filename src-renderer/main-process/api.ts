import { createBirpc } from 'birpc'
import { ref } from 'vue'
import { API, type Api, type Events } from '../../src-core/api.ts'
import type { Progress, Task } from '../../src-core/api/call.ts'
import { overBytes, type MainFunctions, type WindowFunctions } from '../../src-core/api/protocol.ts'
import { Cancelled, unpackError, UserError } from '../../src-core/errors.ts'
import { openChannel } from './channel.ts'

export const DISCONNECTED =
  'Revsmith has stopped. Export the patch to keep your changes, then start Revsmith again.'

export const isConnected = ref(true)

const events = new EventTarget()
const watchers = new Map<number, Progress | undefined>()
let lastId = 0

const channel = openChannel(() => {
  isConnected.value = false
  main.$rejectPendingCalls(({ reject }) => reject(new UserError(DISCONNECTED)))
})

const main = createBirpc<MainFunctions, WindowFunctions>(
  {
    progress: (id, fraction, stage) => watchers.get(id)?.(fraction, stage),
    event: (name, detail) => void events.dispatchEvent(new CustomEvent(name, { detail })),
  },
  { ...overBytes(channel), eventNames: ['cancel'] },
)

async function invoke(
  area: string,
  name: string,
  args: unknown,
  { signal, progress }: Task = {},
): Promise<unknown> {
  if (!isConnected.value) throw new UserError(DISCONNECTED)
  if (signal?.aborted) throw new Cancelled()
  const id = ++lastId
  const cancel = (): void => void main.cancel(id)
  watchers.set(id, progress)
  signal?.addEventListener('abort', cancel)
  try {
    const outcome = await main.call(id, area, name, args)
    if ('error' in outcome) throw unpackError(outcome.error)
    return outcome.value
  } finally {
    watchers.delete(id)
    signal?.removeEventListener('abort', cancel)
  }
}

function clientOf(area: string, calls: object): object {
  return Object.fromEntries(
    Object.keys(calls).map((name) => [
      name,
      (args: unknown, task?: Task) => invoke(area, name, args, task),
    ]),
  )
}

export const api = Object.fromEntries(
  Object.entries(API).map(([area, calls]) => [area, clientOf(area, calls)]),
) as Api

/** Returns the function that stops listening. */
export function onEvent<Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => void,
): () => void {
  const forward = (event: Event): void => listener((event as CustomEvent<Events[Name]>).detail)
  events.addEventListener(name, forward)
  return () => events.removeEventListener(name, forward)
}

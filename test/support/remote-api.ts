import { createBirpc } from 'birpc'
import { once } from 'node:events'
import { WebSocket } from 'ws'
import { overBytes } from '../../src-core/api/protocol.ts'
import { unpackError } from '../../src-core/errors.ts'

/** Calls the browser host as its window would. */
export async function connectApi(address) {
  const { host, search, origin } = new URL(address)
  const socket = new WebSocket(`ws://${host}/${search}`, { headers: { origin } })
  await once(socket, 'open')
  const channel = {
    send: (bytes) => socket.send(bytes),
    onReceive: (listener) => socket.on('message', listener),
  }
  const main = createBirpc(
    { progress: () => undefined, event: () => undefined },
    overBytes(channel),
  )
  let id = 0

  async function call(area, name, args) {
    const outcome = await main.call(++id, area, name, args)
    if ('error' in outcome) throw unpackError(outcome.error)
    return outcome.value
  }

  return { call, socket, close: () => socket.close() }
}

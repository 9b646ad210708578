import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import type { Task } from '../../src-core/api/call.ts'
import { messageOf, UserError } from '../../src-core/errors.ts'
import type { ControlSettings } from '../../src-core/vehicle/control-settings.ts'
import { signalsOfOsc } from '../../src-core/vehicle/osc.ts'
import type { Signals } from '../../src-core/vehicle/signals.ts'
import { errorCode } from '../files/file-errors.ts'

/** A simulator may send each signal a thousand times a second. The window hears of them this often. */
const GATHER_MS = 5

export function oscHost({ fromNetwork }: ControlSettings['osc']): string {
  return fromNetwork ? '0.0.0.0' : '127.0.0.1'
}

/** Listens until the task is cancelled. `receive` gets every signal that has arrived so far. */
export async function listenForOsc(
  settings: ControlSettings['osc'],
  receive: (signals: Signals) => void,
  { signal, progress }: Task,
): Promise<void> {
  const socket = createSocket({ type: 'udp4', signal })
  const signals: Signals = {}
  let timer: NodeJS.Timeout | undefined
  socket.on('message', (packet) => {
    const news = signalsOfOsc(packet)
    if (Object.keys(news).length === 0) return
    Object.assign(signals, news)
    timer ??= setTimeout(() => {
      timer = undefined
      receive({ ...signals })
    }, GATHER_MS)
  })
  const closed = once(socket, 'close')
  if (!signal?.aborted)
    socket.bind(settings.port, oscHost(settings), () => progress?.(1, 'Listening'))
  try {
    await closed
  } catch (error) {
    socket.close()
    const cause =
      errorCode(error) === 'EADDRINUSE' ? 'another program is using it' : messageOf(error)
    throw new UserError(`OSC cannot use port ${settings.port}: ${cause}. Choose another port.`)
  } finally {
    clearTimeout(timer)
  }
}

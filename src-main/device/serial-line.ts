import { statSync } from 'node:fs'
import type { SerialPort } from 'serialport'
import { messageOf, UserError } from '../../src-core/errors.ts'
import type { Line } from '../../src-core/link/link.ts'
import { packagePath } from '../paths.ts'
import { takeWhenFree } from './busy-wait.ts'

/** USB ignores the rate, except that 134 restarts a Teensy in its bootloader. */
const BAUD_RATE = 115_200

const NO_SUCH_PORT =
  'there is no such serial port. Plug the board in; "revsmith device list" names its port.'
const NOT_A_PORT = 'this is not a serial port. "revsmith device list" names the boards’ ports.'
const BUSY =
  'another program has the port open. Close the Arduino serial monitor or the other Revsmith, and try again.'

/** From the words of the system's error, which is all that the bindings pass on. */
export function describePortError(message: string, platform: string = process.platform): string {
  if (/no such (file|device)|file not found|not a directory/i.test(message)) return NO_SUCH_PORT
  if (/busy|cannot lock|access denied/i.test(message)) return BUSY
  if (/inappropriate ioctl|is a directory/i.test(message)) return NOT_A_PORT
  if (!/permission denied|not permitted/i.test(message))
    return `the port cannot be opened (${message}). Unplug the board and plug it in again.`
  return platform === 'linux'
    ? `permission is denied. Copy ${packagePath('resources', 'boards', '70-revsmith.rules')} to /etc/udev/rules.d/, then unplug the board and plug it in again.`
    : 'permission is denied. Allow Revsmith to use USB devices.'
}

interface Poller {
  poll(events: number): void
  listenerCount(event: string): number
}

/** The bindings' poller forgets a wait to write when it starts a wait to read, and the write then never ends. */
function keepEveryWait(port: SerialPort): void {
  const { poller } = port.port as { poller?: Poller }
  if (!poller) return
  const poll = poller.poll.bind(poller)
  poller.poll = (events) =>
    poll(
      events |
        (poller.listenerCount('readable') > 0 ? 1 : 0) |
        (poller.listenerCount('writable') > 0 ? 2 : 0),
    )
}

function isOrdinaryFile(path: string): boolean {
  try {
    return process.platform !== 'win32' && !statSync(path).isCharacterDevice()
  } catch {
    return false
  }
}

/** False if the port is busy. */
async function tryOpen(port: SerialPort): Promise<boolean> {
  const failure = await new Promise((resolve) => port.open(resolve))
  if (!failure) return true
  const message = describePortError(messageOf(failure))
  if (message !== BUSY) throw new UserError(message)
  return false
}

export async function openSerialLine(path: string): Promise<Line> {
  if (path === '' || isOrdinaryFile(path)) throw new UserError(NOT_A_PORT)
  const { SerialPort } = await import('serialport')
  const port = new SerialPort({ path, baudRate: BAUD_RATE, autoOpen: false })
  await takeWhenFree(() => tryOpen(port), BUSY)
  keepEveryWait(port)
  // A port that fails also closes, which is what the listener hears.
  port.on('error', () => undefined)
  return {
    send: (bytes) => void (port.isOpen && port.write(bytes)),
    onReceive: (listener) => void port.on('data', listener),
    onLost: (listener) => void port.on('close', listener),
    close: () => new Promise((resolve) => port.close(() => resolve())),
  }
}

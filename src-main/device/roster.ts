import { virtualBoardAt, type Device } from '../../src-core/api/device.ts'
import { messageOf } from '../../src-core/errors.ts'
import { Connection } from './connection.ts'
import { findTeensies, type UsbPort } from './discovery.ts'

/** A board that has vanished without a sign, or has come right, shows as such within this. */
const RECHECK_MS = 5000

interface Entry {
  device: Device
  checkedAt: number
  checking?: Promise<void>
}

/** The boards that can be reached, and what each last said. */
export class Roster {
  readonly #home: string
  readonly #onChange: () => void
  readonly #find: () => Promise<UsbPort[]>
  readonly #connections = new Map<string, Connection>()
  #entries = new Map<string, Entry>()

  constructor(home: string, onChange: () => void, find = findTeensies) {
    this.#home = home
    this.#onChange = onChange
    this.#find = find
  }

  connection(port: string): Connection {
    const connection = this.#connections.get(port) ?? new Connection(this.#home, port)
    this.#connections.set(port, connection)
    return connection
  }

  /** The Teensies on USB, then the other ports. Handshakes run on after it returns, and report a change. */
  async list(otherPorts: readonly string[]): Promise<Device[]> {
    const usb = await this.#find()
    const found = new Map<string, Device>(
      usb.map(({ path, serialNumber }) => [path, { port: path, kind: 'usb', serialNumber }]),
    )
    for (const port of otherPorts) {
      if (!found.has(port))
        found.set(port, { port, kind: virtualBoardAt(port) ? 'virtual' : 'serial' })
    }
    const entries = Array.from(found.values(), (device): Entry => {
      const known = this.#entries.get(device.port)
      return known && known.device.serialNumber === device.serialNumber
        ? known
        : { device, checkedAt: -Infinity }
    })
    const gone = [...this.#entries].filter(
      ([port, { device }]) => !found.has(port) && device.kind === 'usb',
    )
    for (const [port] of gone) {
      this.#entries.delete(port)
      await this.connection(port).close()
    }
    for (const entry of entries) {
      this.#entries.set(entry.device.port, entry)
      if (performance.now() - entry.checkedAt > RECHECK_MS) void this.#check(entry)
    }
    return entries.map(({ device }) => device)
  }

  /** The same, once every handshake has ended. */
  async listSettled(otherPorts: readonly string[]): Promise<Device[]> {
    const entries = (await this.list(otherPorts)).map(
      ({ port }) => this.#entries.get(port) as Entry,
    )
    await Promise.all(entries.map(({ checking }) => checking))
    return entries.map(({ device }) => device)
  }

  /** Asks a listed board again, as after a push. */
  async recheck(port: string): Promise<void> {
    const entry = this.#entries.get(port)
    await entry?.checking
    if (entry) await this.#check(entry)
  }

  async close(): Promise<void> {
    this.#entries = new Map()
    for (const connection of this.#connections.values()) await connection.close()
  }

  async #check(entry: Entry): Promise<void> {
    const { port, kind, serialNumber } = entry.device
    const connection = this.connection(port)
    if (connection.isTaken) return
    entry.checking ??= connection
      .use((link) => link.status())
      .then(
        (status) => ({ status }),
        (error: unknown) => ({ problem: messageOf(error) }),
      )
      .then((outcome) => {
        const before = JSON.stringify(entry.device)
        Object.assign(entry, {
          device: { port, kind, serialNumber, ...outcome },
          checkedAt: performance.now(),
          checking: undefined,
        })
        if (JSON.stringify(entry.device) !== before) this.#onChange()
      })
    await entry.checking
  }
}

import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { VIRTUAL_PORTS } from '../../src-core/api/device.ts'
import { naming } from '../../src-core/errors.ts'
import { Link, type Line } from '../../src-core/link/link.ts'
import { declared } from '../../src-core/nodes/declaration.ts'
import { withFile } from '../files/file-errors.ts'
import { Emulator } from './emulator.ts'
import { openSerialLine } from './serial-line.ts'

/** A virtual board keeps its flash beside the library. */
async function openLine(home: string, port: string): Promise<Line> {
  const board = declared(VIRTUAL_PORTS, port)
  if (!board) return openSerialLine(port)
  const folder = join(home, 'boards')
  withFile(folder, () => mkdirSync(folder, { recursive: true }))
  return new Emulator(board, join(folder, `${board}.flash`)).connect()
}

/** The port is open only while somebody uses it, so that other programs can have it in between. */
export class Connection {
  readonly #home: string
  readonly #port: string
  #link?: Promise<Link>
  #closed: Promise<unknown> = Promise.resolve()
  #users = 0

  constructor(home: string, port: string) {
    this.#home = home
    this.#port = port
  }

  /** Errors name the port. */
  async use<Result>(work: (link: Link) => Promise<Result>): Promise<Result> {
    this.#users++
    const opening = (this.#link ??= this.#closed.then(
      async () => new Link(await openLine(this.#home, this.#port)),
    ))
    try {
      return await work(await opening)
    } catch (error) {
      throw naming(this.#port, error)
    } finally {
      if (--this.#users === 0) {
        this.#link = undefined
        await (this.#closed = opening.then((link) => link.close()).catch(() => undefined))
      }
    }
  }
}

import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { AT_REST, virtualBoardAt } from '../../src-core/api/device.ts'
import { naming, UserError } from '../../src-core/errors.ts'
import { Link } from '../../src-core/link/link.ts'
import { withFile } from '../files/file-errors.ts'
import { claimBoard } from './claim.ts'
import { Emulator } from './emulator.ts'
import { openSerialLine } from './serial-line.ts'

/** Longer than the gap between two live exchanges, and shorter than another program waits for a busy port. */
const LINGER_MS = 400

/** One port. It is open only while it is in use, so that other programs can have it in between. */
export class Connection {
  /** Only a virtual board heeds it. */
  wiring = AT_REST
  readonly #home: string
  readonly #port: string
  #link?: Promise<Link>
  #emulator?: Emulator
  #closed: Promise<unknown> = Promise.resolve()
  #linger?: NodeJS.Timeout
  #users = 0
  #isTaken = false

  constructor(home: string, port: string) {
    this.#home = home
    this.#port = port
  }

  get isTaken(): boolean {
    return this.#isTaken
  }

  /** Users share the link, request by request. Errors name the port. */
  async use<Result>(work: (link: Link) => Promise<Result>): Promise<Result> {
    clearTimeout(this.#linger)
    this.#users++
    const opening = (this.#link ??= this.#closed.then(() => this.#open()))
    let link: Link | undefined
    try {
      link = await opening
      if (this.#emulator) this.#emulator.wiring = this.wiring
      return await work(link)
    } catch (error) {
      throw naming(this.#port, error)
    } finally {
      if ((!link || link.isLost) && this.#link === opening) void this.close()
      if (--this.#users === 0) this.#linger = setTimeout(() => void this.close(), LINGER_MS).unref()
    }
  }

  /** For work that takes the board over, which only one caller may do at a time. */
  async take<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#isTaken)
      throw new UserError(
        `${this.#port}: the board is busy with another task. Wait for that to end.`,
      )
    this.#isTaken = true
    try {
      return await work()
    } finally {
      this.#isTaken = false
    }
  }

  async close(): Promise<void> {
    const closing = this.#link?.then((link) => link.close()).catch(() => undefined)
    this.#link = undefined
    await (this.#closed = closing ?? this.#closed)
  }

  /** A virtual board keeps its flash beside the library. */
  async #open(): Promise<Link> {
    const board = virtualBoardAt(this.#port)
    if (!board) return new Link(await openSerialLine(this.#port))
    const folder = join(this.#home, 'boards')
    withFile(folder, () => mkdirSync(folder, { recursive: true }))
    const release = await claimBoard(join(folder, `${board}.holder`))
    this.#emulator = new Emulator(board, join(folder, `${board}.flash`))
    const line = this.#emulator.connect()
    return new Link({ ...line, close: () => line.close().finally(release) })
  }
}

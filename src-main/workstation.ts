import type { Database } from 'better-sqlite3'
import { EventEmitter } from 'node:events'
import { join } from 'node:path'
import type { Events } from '../src-core/api.ts'
import { Uploads } from './files/uploads.ts'
import { JobPool } from './jobs/pool.ts'
import { BlobStore } from './library/blob-store.ts'
import { openDatabase } from './library/database.ts'
import { defaultHome } from './paths.ts'

export interface Library {
  database: Database
  blobs: BlobStore
}

/** What the services share for as long as a host runs. */
export class Workstation {
  readonly home: string
  readonly jobs = new JobPool()
  readonly uploads = new Uploads()
  /** Paths from the command line or the desktop, which wait for a window to take them. */
  readonly arrivals: string[] = []
  /** Set by a host that has a file dialog of its own. */
  browse?: () => Promise<void>
  readonly #events = new EventEmitter()
  readonly #closers: (() => unknown)[] = [() => this.uploads.close(), () => this.jobs.close()]
  #library?: Library

  constructor(home: string = defaultHome()) {
    this.home = home
  }

  /** Opened when first needed, so that a command that only reads files leaves no trace. */
  get library(): Library {
    if (!this.#library) {
      const database = openDatabase(this.home)
      this.#closers.unshift(() => database.close())
      this.#library = { database, blobs: new BlobStore(join(this.home, 'audio')) }
    }
    return this.#library
  }

  emit<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    this.#events.emit('event', name, payload)
  }

  openInWindow(paths: readonly string[]): void {
    this.arrivals.push(...paths)
    this.emit('filesArrived', null)
  }

  /** Returns the function that stops listening. */
  listen(listener: (name: string, payload: unknown) => void): () => void {
    this.#events.on('event', listener)
    return () => this.#events.off('event', listener)
  }

  /** Closers run newest first, and before the library closes. */
  onClose(closer: () => unknown): void {
    this.#closers.push(closer)
  }

  async close(): Promise<void> {
    for (const closer of this.#closers.splice(0).reverse()) await closer()
  }
}

import { mkdtempSync } from 'node:fs'
import { open, rm, stat, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { UserError } from '../../src-core/errors.ts'
import { aboutFile } from './file-errors.ts'

/** A file on disk, and what the user knows it as. */
export interface NamedFile {
  path: string
  name: string
}

/** Files that a window has sent, kept in a temporary folder until it discards them. */
export class Uploads {
  readonly #files = new Map<string, NamedFile>()
  #folder?: string

  async start(name: string): Promise<string> {
    const id = crypto.randomUUID()
    const path = join((this.#folder ??= mkdtempSync(join(tmpdir(), 'revsmith-'))), id)
    await writeFile(path, '')
    this.#files.set(id, { path, name })
    return id
  }

  /** Makes a file for the window to read. Nothing is left of one that fails. */
  async make<Result>(
    name: string,
    write: (path: string) => Promise<Result>,
  ): Promise<{ upload: string; bytes: number; result: Result }> {
    const upload = await this.start(name)
    const { path } = this.file(upload)
    try {
      const result = await write(path)
      return { upload, bytes: (await stat(path)).size, result }
    } catch (error) {
      await this.discard(upload)
      throw error
    }
  }

  file(id: string): NamedFile {
    const file = this.#files.get(id)
    if (!file) throw new UserError('The file is no longer at hand. Open it again.')
    return file
  }

  async append(id: string, bytes: Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
    const { path, name } = this.file(id)
    await writeFile(path, bytes, { flag: 'a' }).catch((error: unknown) =>
      Promise.reject(aboutFile(name, error)),
    )
  }

  async read(id: string, offset: number, length: number): Promise<Uint8Array> {
    const handle = await open(this.file(id).path)
    const { buffer, bytesRead } = await handle
      .read(new Uint8Array(length), 0, length, offset)
      .finally(() => handle.close())
    return buffer.subarray(0, bytesRead)
  }

  async discard(id: string): Promise<void> {
    const { path } = this.file(id)
    this.#files.delete(id)
    await rm(path, { force: true })
  }

  async close(): Promise<void> {
    if (this.#folder) await rm(this.#folder, { recursive: true, force: true })
  }
}

import { randomUUID } from 'node:crypto'
import { mkdtempSync } from 'node:fs'
import { appendFile, open, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { UPLOAD_CHUNK_BYTES } from '../../src-core/api/uploads.ts'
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
    const id = randomUUID()
    const path = join((this.#folder ??= mkdtempSync(join(tmpdir(), 'revsmith-'))), id)
    await writeFile(path, '')
    this.#files.set(id, { path, name })
    return id
  }

  file(id: string): NamedFile {
    const file = this.#files.get(id)
    if (!file) throw new UserError('The file is no longer at hand. Open it again.')
    return file
  }

  async append(id: string, bytes: Uint8Array): Promise<void> {
    const { path, name } = this.file(id)
    await appendFile(path, bytes).catch((error: unknown) => Promise.reject(aboutFile(name, error)))
  }

  async read(id: string, offset: number): Promise<Uint8Array> {
    const handle = await open(this.file(id).path)
    const { buffer, bytesRead } = await handle
      .read(new Uint8Array(UPLOAD_CHUNK_BYTES), 0, UPLOAD_CHUNK_BYTES, offset)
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

import { createWriteStream, mkdtempSync } from 'node:fs'
import { appendFile, open, rm, stat, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import { UserError } from '../../src-core/errors.ts'
import { aboutFile } from './file-errors.ts'

/** A file on disk, and what the user knows it as. */
export interface NamedFile {
  path: string
  name: string
}

/** Frees a chunk's own memory at once. The collector would let 64 MB of them pile up. */
function release({ buffer, length }: Uint8Array): void {
  if (buffer instanceof ArrayBuffer && buffer.byteLength === length) buffer.transfer(0)
}

async function appendStream(path: string, source: Readable): Promise<void> {
  const file = createWriteStream(path, { flags: 'a', highWaterMark: 2 ** 20 })
  function write(chunk: Uint8Array): void {
    if (!file.write(chunk, () => release(chunk))) source.pause()
  }
  file.on('drain', () => source.resume())
  finished(source.on('data', write)).then(
    () => file.end(),
    (error: unknown) => file.destroy(error as Error),
  )
  await finished(file).finally(() => source.off('data', write))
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

  /** A stream stays open if the writing fails, and its chunks are freed as they are written. */
  async append(id: string, bytes: Uint8Array | Readable): Promise<void> {
    const { path, name } = this.file(id)
    await (bytes instanceof Uint8Array ? appendFile(path, bytes) : appendStream(path, bytes)).catch(
      (error: unknown) => Promise.reject(aboutFile(name, error)),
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

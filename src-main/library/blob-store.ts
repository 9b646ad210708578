import { createHash } from 'node:crypto'
import { createReadStream, existsSync } from 'node:fs'
import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { UserError } from '../../src-core/errors.ts'
import { writeAtomically } from '../files/atomic-write.ts'
import { aboutFile } from '../files/file-errors.ts'

function hashOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex')
}

/** Files named by their SHA-256. A file is whole on disk before any row refers to it. */
export class BlobStore {
  readonly folder: string

  constructor(folder: string) {
    this.folder = folder
  }

  path(hash: string): string {
    return join(this.folder, hash)
  }

  putBytes(bytes: Uint8Array): Promise<string> {
    return this.#put(hashOf(bytes), (temporary) => writeFile(temporary, bytes))
  }

  async putFile(source: string): Promise<string> {
    const hash = createHash('sha256')
    for await (const chunk of createReadStream(source, { highWaterMark: 2 ** 20 }))
      hash.update(chunk as Buffer)
    return this.#put(hash.digest('hex'), (temporary) => copyFile(source, temporary))
  }

  async read(hash: string): Promise<Uint8Array<ArrayBuffer>> {
    try {
      const bytes = new Uint8Array(await readFile(this.path(hash)))
      if (hashOf(bytes) !== hash) throw new UserError('this audio file of the library is damaged.')
      return bytes
    } catch (error) {
      throw aboutFile(this.path(hash), error)
    }
  }

  async #put(hash: string, write: (temporary: string) => Promise<void>): Promise<string> {
    if (existsSync(this.path(hash))) return hash
    await mkdir(this.folder, { recursive: true })
    await writeAtomically(this.path(hash), write)
    return hash
  }
}

import type { Hash } from 'node:crypto'
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs'
import { copyFile, mkdir, open, readFile, utimes, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { UserError } from '../../src-core/errors.ts'
import { writeAtomically } from '../files/atomic-write.ts'
import { aboutFile } from '../files/file-errors.ts'

/** A file this fresh may belong to a save, in any process, whose row is still to be written. */
const GRACE_MS = 600_000

/** Loaded here, so that a command that stores nothing starts sooner. */
function sha256(): Hash {
  return process.getBuiltinModule('node:crypto').createHash('sha256')
}

function hashOf(bytes: Uint8Array): string {
  return sha256().update(bytes).digest('hex')
}

/** Through one buffer: a stream would leave the collector a new one for every read. */
export async function hashOfFile(path: string): Promise<string> {
  const [hash, buffer, file] = [sha256(), Buffer.allocUnsafeSlow(2 ** 20), await open(path)]
  try {
    for (let length; (length = (await file.read(buffer)).bytesRead) > 0;)
      hash.update(buffer.subarray(0, length))
  } finally {
    await file.close()
  }
  return hash.digest('hex')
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
    return this.put(hashOf(bytes), (temporary) => writeFile(temporary, bytes))
  }

  async putFile(source: string): Promise<string> {
    return this.put(await hashOfFile(source), (temporary) => copyFile(source, temporary))
  }

  /** Writes only where the file is missing or damaged, so storing the same audio again repairs it. */
  async put(hash: string, write: (temporary: string) => Promise<void>): Promise<string> {
    const now = new Date()
    const isPresent = await utimes(this.path(hash), now, now).then(
      () => this.isWhole(hash),
      () => false,
    )
    if (isPresent) return hash
    await mkdir(this.folder, { recursive: true }).catch((error: unknown) =>
      Promise.reject(aboutFile(this.folder, error)),
    )
    await writeAtomically(this.path(hash), write)
    return hash
  }

  async isWhole(hash: string): Promise<boolean> {
    return (await hashOfFile(this.path(hash)).catch(() => '')) === hash
  }

  async read(hash: string): Promise<Uint8Array<ArrayBuffer>> {
    try {
      const bytes = new Uint8Array(await readFile(this.path(hash)))
      if (hashOf(bytes) !== hash)
        throw new UserError('this audio file of the library is damaged. Restore a backup.')
      return bytes
    } catch (error) {
      throw aboutFile(this.path(hash), error)
    }
  }

  /** Removes the files that are not in use, and what a killed process left half-written. */
  sweep(inUse: ReadonlySet<string>): void {
    for (const name of existsSync(this.folder) ? readdirSync(this.folder) : []) {
      const stats = statSync(this.path(name), { throwIfNoEntry: false })
      const isOurs = /^([0-9a-f]{64}|\.revsmith-.*)$/.test(name)
      if (isOurs && !inUse.has(name) && stats && stats.mtimeMs < Date.now() - GRACE_MS)
        rmSync(this.path(name), { force: true })
    }
  }
}

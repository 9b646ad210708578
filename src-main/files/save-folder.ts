import { mkdirSync, renameSync, statSync } from 'node:fs'
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { UserError } from '../../src-core/errors.ts'
import { aboutFile } from './file-errors.ts'

/** Content that is already on the disk, and waits to be moved into place. */
export class AsideFile {
  readonly path: string

  constructor(path: string) {
    this.path = path
  }
}

export type SetAside = (content: string | Uint8Array) => Promise<AsideFile>

/** By their paths inside the folder. */
export type FolderFiles = ReadonlyMap<string, string | Uint8Array | AsideFile>

async function moveIn(folder: string, files: FolderFiles, setAside: SetAside): Promise<void> {
  const moves: [from: string, to: string][] = []
  for (const [path, content] of files) {
    if (statSync(join(folder, path), { throwIfNoEntry: false })?.isDirectory())
      throw new UserError(`the folder ${path} is in the way.`)
    const { path: from } = content instanceof AsideFile ? content : await setAside(content)
    moves.push([from, join(folder, path)])
  }
  // A move is quicker than the wait for another thread to make it.
  for (const parent of new Set(moves.map(([, to]) => dirname(to))))
    mkdirSync(parent, { recursive: true })
  for (const [from, to] of moves) renameSync(from, to)
}

/**
 * Writes every file aside before it moves any into place. Other files in the folder are left alone.
 * `make` can set each file aside as it goes, and so need not hold them all.
 */
export async function saveFolder<Made extends { files: FolderFiles }>(
  folder: string,
  make: (setAside: SetAside) => Made | Promise<Made>,
): Promise<Made> {
  const fail = (error: unknown): Promise<never> => Promise.reject(aboutFile(folder, error))
  const created = await mkdir(folder, { recursive: true }).catch(fail)
  try {
    const aside = await mkdtemp(join(folder, '.revsmith-')).catch(fail)
    let count = 0
    const setAside: SetAside = async (content) => {
      const path = join(aside, String(count++))
      await writeFile(path, content).catch(fail)
      return new AsideFile(path)
    }
    try {
      const made = await make(setAside)
      await moveIn(folder, made.files, setAside).catch(fail)
      return made
    } finally {
      await rm(aside, { recursive: true, force: true })
    }
  } catch (error) {
    if (created) await rm(created, { recursive: true, force: true })
    throw error
  }
}

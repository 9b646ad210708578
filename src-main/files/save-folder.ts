import { mkdir, mkdtemp, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { UserError } from '../../src-core/errors.ts'
import { aboutFile } from './file-errors.ts'

/** Writes every file aside before it moves any into place. Other files in the folder are left alone. */
export async function saveFolder(
  folder: string,
  files: ReadonlyMap<string, string | Uint8Array>,
): Promise<void> {
  let made: string | undefined
  let aside: string | undefined
  try {
    made = await mkdir(folder, { recursive: true })
    aside = await mkdtemp(join(folder, '.revsmith-'))
    const moves: [string, string][] = []
    for (const [path, content] of files) {
      const [from, to] = [join(aside, String(moves.length)), join(folder, path)]
      if ((await stat(to).catch(() => undefined))?.isDirectory())
        throw new UserError(`the folder ${path} is in the way.`)
      await writeFile(from, content)
      await mkdir(dirname(to), { recursive: true })
      moves.push([from, to])
    }
    for (const [from, to] of moves) await rename(from, to)
  } catch (error) {
    if (made) await rm(made, { recursive: true, force: true })
    throw aboutFile(folder, error)
  } finally {
    if (aside) await rm(aside, { recursive: true, force: true })
  }
}

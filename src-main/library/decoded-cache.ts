// Compressed recordings, decoded once so that any part can be read at once. It is safe to delete.
import { randomUUID } from 'node:crypto'
import { mkdir, readdir, rm, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { Library } from '../workstation.ts'

const BUDGET_BYTES = 8 * 2 ** 30

/** A file written this lately may be in use, here or in another process. */
const IN_USE_MS = 600_000

function folderOf({ blobs }: Library): string {
  return join(dirname(blobs.folder), 'decoded')
}

export function cachedPath(library: Library, id: string): string {
  return join(folderOf(library), `${id}.wav`)
}

/** Keeps the newest files that fit the budget, and none that a crash left unfinished. */
async function prune(folder: string): Promise<void> {
  const files = await Promise.all(
    (await readdir(folder)).map(async (name) => ({ name, facts: await stat(join(folder, name)) })),
  )
  let keptBytes = 0
  for (const { name, facts } of files.sort((a, b) => b.facts.mtimeMs - a.facts.mtimeMs)) {
    const isWanted = name.endsWith('.wav') && (keptBytes += facts.size) <= BUDGET_BYTES
    if (!isWanted && Date.now() - facts.mtimeMs > IN_USE_MS) await rm(join(folder, name))
  }
}

/** Gives `work` a path in the cache. Whatever it leaves under that path is removed. */
export async function withCacheFile<Result>(
  library: Library,
  work: (path: string) => Promise<Result>,
): Promise<Result> {
  const folder = folderOf(library)
  const path = join(folder, `${randomUUID()}.part`)
  await mkdir(folder, { recursive: true })
  // Another process may be pruning too, and a cache that stays too large harms nothing.
  await prune(folder).catch(() => undefined)
  return work(path).finally(() => rm(path, { force: true }))
}

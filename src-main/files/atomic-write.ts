import { open, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, extname, join } from 'node:path'
import { UserError } from '../../src-core/errors.ts'
import { aboutFile } from './file-errors.ts'

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags)
  await handle.sync().finally(() => handle.close())
}

/**
 * Has `write` fill a temporary file with the same extension, which then takes the path's place.
 * A failure leaves no partial file, and whatever was there before.
 */
export async function writeAtomically<Result>(
  path: string,
  write: (temporary: string) => Promise<Result>,
): Promise<Result> {
  const temporary = join(
    dirname(path),
    `.revsmith-${process.pid}-${Math.random().toString(36).slice(2)}${extname(path)}`,
  )
  try {
    const existing = await stat(path).catch(() => undefined)
    if (existing && !existing.isFile())
      throw aboutFile(path, new UserError('this is a folder or a device, not a file.'))
    await writeFile(temporary, '', { flag: 'wx' })
    const result = await write(temporary)
    await flush(temporary, 'r+')
    await rename(temporary, path)
    // This makes the new name outlast a power cut. Windows cannot open a folder, and has no need to.
    await flush(dirname(path), 'r').catch(() => undefined)
    return result
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined)
    throw error instanceof UserError
      ? new UserError(error.message.replace(temporary, path))
      : aboutFile(path, error)
  }
}

export function saveFile(
  path: string,
  content: string | Uint8Array | Iterable<string>,
): Promise<void> {
  return writeAtomically(path, (temporary) => writeFile(temporary, content))
}

import { mkdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { SMS_PARTS, type SmsPart } from '../../src-core/sms/settings.ts'
import { writeAtomically } from '../files/atomic-write.ts'
import { aboutFile } from '../files/file-errors.ts'

type Paths = Record<SmsPart, string>

/** Has `write` fill a temporary file for each part. A failure leaves none of them, and no new folder. */
export async function writeParts<Result>(
  folder: string,
  write: (paths: Paths) => Promise<Result>,
): Promise<Result> {
  function nest([part, ...rest]: readonly SmsPart[], paths: Partial<Paths>): Promise<Result> {
    if (!part) return write(paths as Paths)
    return writeAtomically(join(folder, `${part}.wav`), (path) =>
      nest(rest, { ...paths, [part]: path }),
    )
  }
  const made = await mkdir(folder, { recursive: true }).catch((error: unknown) =>
    Promise.reject(aboutFile(folder, error)),
  )
  try {
    return await nest(SMS_PARTS, {})
  } catch (error) {
    if (made) await rm(made, { recursive: true, force: true })
    throw error
  }
}

import { naming, UserError } from '../../src-core/errors.ts'

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder.',
  ENOTDIR: 'part of the path is not a folder.',
  EISDIR: 'this is a folder, not a file.',
  EEXIST: 'a file of that name is in the way.',
  EACCES: 'permission is denied.',
  EPERM: 'permission is denied.',
  EROFS: 'the disk is read-only.',
  EBUSY: 'another program is using the file. Close it there.',
  ENOSPC: 'the disk is full. Free some space and try again.',
  EDQUOT: 'the disk quota is used up. Free some space and try again.',
  EFBIG: 'the disk is full, or allows no file this large.',
  ENAMETOOLONG: 'the name is too long.',
  SQLITE_FULL: 'the disk is full. Free some space and try again.',
  SQLITE_IOERR:
    'the disk could not be read or written. It may be full: free some space and try again.',
  SQLITE_NOTADB:
    'this is not a Revsmith library. Restore a backup, or move it away to start a new one.',
  SQLITE_CORRUPT: 'the library is damaged. Restore it from a backup.',
  SQLITE_READONLY: 'the library is read-only.',
  SQLITE_CANTOPEN: 'the library cannot be opened. Check the folder’s permissions.',
  SQLITE_BUSY: 'another program is holding the library. Try again.',
}

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : ''
}

/** Turns a system or user error into one that names the file. Any other is a defect, and passes unchanged. */
export function aboutFile(name: string, error: unknown): unknown {
  // SQLite's codes can carry a detail, as in SQLITE_IOERR_WRITE.
  const cause = CAUSES[errorCode(error).split('_').slice(0, 2).join('_')]
  return cause ? new UserError(`${name}: ${cause}`, { cause: error }) : naming(name, error)
}

export function withFile<Result>(name: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw aboutFile(name, error)
  }
}

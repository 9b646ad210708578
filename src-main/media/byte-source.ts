import { closeSync, fstatSync, openSync, readSync } from 'node:fs'

/** Random access to a file's bytes. A read past the end comes back short. */
export interface ByteSource {
  size: number
  read(offset: number, length: number): Buffer
}

export function openBytes(path: string): ByteSource & { close(): void } {
  const file = openSync(path, 'r')
  const { size } = fstatSync(file)
  return {
    size,
    read(offset, length) {
      const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - offset)))
      return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, offset))
    },
    close: () => closeSync(file),
  }
}

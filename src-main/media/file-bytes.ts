import { closeSync, fstatSync, openSync, readSync, statSync, unlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { UserError } from '../../src-core/errors.ts'
import type { ByteSource } from '../../src-core/media/byte-source.ts'

export function bytesOfDescriptor(descriptor: number): ByteSource {
  const { size } = fstatSync(descriptor)
  return {
    size,
    read(offset, length, spare) {
      const held = Math.max(0, Math.min(length, size - offset))
      const bytes = spare ?? Buffer.allocUnsafe(held)
      return bytes.subarray(0, held && readSync(descriptor, bytes, 0, held, offset))
    },
  }
}

export async function withDescriptor<Result>(
  descriptor: number,
  work: (descriptor: number) => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

/** Opening a pipe would wait for ever, and it could not be read out of order. */
export function openForReading(path: string): number {
  if (!statSync(path).isFile()) throw new UserError('this is a folder or a device, not a file.')
  return openSync(path, 'r')
}

/** A temporary file with no name, so that it is gone however the thread or the process ends. */
export function openScratch(): number {
  const path = join(tmpdir(), `revsmith-${crypto.randomUUID()}`)
  const descriptor = openSync(path, 'wx+', 0o600)
  unlinkSync(path)
  return descriptor
}

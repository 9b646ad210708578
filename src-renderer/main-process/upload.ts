import type { Task } from '../../src-core/api/call.ts'
import { UPLOAD_CHUNK_BYTES } from '../../src-core/api/uploads.ts'
import { UserError } from '../../src-core/errors.ts'
import { api } from './api.ts'

async function readChunk(file: File, start: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(start, start + UPLOAD_CHUNK_BYTES).arrayBuffer())
  } catch {
    throw new UserError(`${file.name}: it cannot be read. It may be a folder, or have been moved.`)
  }
}

/** Sends a file to the main process, where it stays for as long as `work` runs. */
export async function withUpload<Result>(
  file: File,
  task: Task,
  work: (upload: string) => Promise<Result>,
): Promise<Result> {
  const upload = await api.uploads.start({ name: file.name }, task)
  try {
    for (let start = 0; start < file.size; start += UPLOAD_CHUNK_BYTES) {
      task.progress?.(start / file.size, 'Copying')
      await api.uploads.append({ upload, bytes: await readChunk(file, start) }, task)
    }
    return await work(upload)
  } finally {
    await api.uploads.discard({ upload })
  }
}

/** Fetches and discards a file that the main process has made. As blobs, the browser may keep it on disk. */
export async function download(upload: string, bytes: number, task: Task): Promise<Blob[]> {
  const parts: Blob[] = []
  try {
    for (let offset = 0; offset < bytes; offset += UPLOAD_CHUNK_BYTES) {
      task.progress?.(offset / bytes, 'Saving')
      parts.push(
        new Blob([(await api.uploads.read({ upload, offset }, task)) as Uint8Array<ArrayBuffer>]),
      )
    }
    return parts
  } finally {
    await api.uploads.discard({ upload })
  }
}

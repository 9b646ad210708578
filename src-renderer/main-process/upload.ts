import type { Task } from '../../src-core/api/call.ts'
import { UPLOAD_CHUNK_BYTES, UPLOAD_ROUTE } from '../../src-core/api/uploads.ts'
import { Cancelled, UserError } from '../../src-core/errors.ts'
import { api } from './api.ts'

const POSTED_BYTES = 2 ** 25

async function bytesOf(file: File, start: number, length: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(start, start + length).arrayBuffer())
  } catch {
    throw new UserError(`${file.name}: it cannot be read. It may be a folder, or have been moved.`)
  }
}

/** Each of these two appends the next piece of a file, and returns its length. */
async function sendByCall(upload: string, file: File, start: number, task: Task): Promise<number> {
  await api.uploads.append({ upload, bytes: await bytesOf(file, start, UPLOAD_CHUNK_BYTES) }, task)
  return UPLOAD_CHUNK_BYTES
}

/** The browser reads the file itself, so its bytes never pass through the page. */
async function sendByPost(upload: string, file: File, start: number, task: Task): Promise<number> {
  const body = file.slice(start, start + POSTED_BYTES)
  const address = `${UPLOAD_ROUTE}${upload}${location.search}`
  const response = await fetch(address, { method: 'POST', body, signal: task.signal }).catch(
    async () => {
      if (task.signal?.aborted) throw new Cancelled()
      await bytesOf(file, start, 1)
      throw new UserError(`${file.name}: copying it was broken off. Open it again.`)
    },
  )
  if (!response.ok) throw new UserError(await response.text())
  return POSTED_BYTES
}

/** Sends a file to the main process, where it stays for as long as `work` runs. */
export async function withUpload<Result>(
  file: File,
  task: Task,
  work: (upload: string) => Promise<Result>,
): Promise<Result> {
  const upload = await api.uploads.start({ name: file.name }, task)
  try {
    const send = window.revsmithChannel || file.size <= UPLOAD_CHUNK_BYTES ? sendByCall : sendByPost
    for (let start = 0; start < file.size;) {
      task.progress?.(start / file.size, 'Copying')
      start += await send(upload, file, start, task)
    }
    return await work(upload)
  } finally {
    await api.uploads.discard({ upload })
  }
}

/** Fetches a file that the main process has written. As blobs, the browser may keep it on disk. */
export async function readUpload(upload: string, bytes: number, task: Task): Promise<Blob[]> {
  const parts: Blob[] = []
  for (let offset = 0; offset < bytes; offset += UPLOAD_CHUNK_BYTES) {
    task.progress?.(offset / bytes, 'Saving')
    parts.push(
      new Blob([(await api.uploads.read({ upload, offset }, task)) as Uint8Array<ArrayBuffer>]),
    )
  }
  return parts
}

/** The same, and then discards it. */
export function download(upload: string, bytes: number, task: Task): Promise<Blob[]> {
  return readUpload(upload, bytes, task).finally(() => api.uploads.discard({ upload }))
}

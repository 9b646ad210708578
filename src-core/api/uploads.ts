import { z } from 'zod'
import { call } from './call.ts'

export const UPLOAD_CHUNK_BYTES = 4 * 2 ** 20

/** In the browser host, a POST to this and an upload's id appends to it. */
export const UPLOAD_ROUTE = '/uploads/'

export const bytesSchema = z.custom<Uint8Array>(
  (value) => value instanceof Uint8Array,
  'must be bytes',
)

/** The window never names a path. It sends a file's bytes, and passes the upload's id to the call that reads it. */
export const uploadCalls = {
  start: call(z.object({ name: z.string().max(1000) })).returns<string>(),
  append: call(z.object({ upload: z.string(), bytes: bytesSchema })).returns(),
  /** The way back, for a large file that the main process has made. */
  read: call(z.object({ upload: z.string(), offset: z.int().min(0) })).returns<Uint8Array>(),
  discard: call(z.object({ upload: z.string() })).returns(),
}

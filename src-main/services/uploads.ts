import { UPLOAD_CHUNK_BYTES } from '../../src-core/api/uploads.ts'
import type { Service } from './service.ts'

const service: Service<'uploads'> = ({ uploads }) => ({
  start: ({ name }) => uploads.start(name),
  append: ({ upload, bytes }) => uploads.append(upload, bytes),
  read: ({ upload, offset }) => uploads.read(upload, offset, UPLOAD_CHUNK_BYTES),
  discard: ({ upload }) => uploads.discard(upload),
})

export default service

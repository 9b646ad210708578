import { defineJob } from '../jobs/job.ts'
import type { drawPicture } from './picture.ts'

export default defineJob<Parameters<typeof drawPicture>, Uint8Array<ArrayBuffer>>(
  'picture',
  async (input) => (await import('./picture.ts')).drawPicture(...input),
)

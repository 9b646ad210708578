import { zipSync } from 'fflate'
import { defineJob } from '../jobs/job.ts'

/** Stored, since sound hardly deflates. */
export default defineJob<Map<string, Uint8Array>, Uint8Array<ArrayBuffer>>('zip', (files) =>
  zipSync(Object.fromEntries(files), { level: 0 }),
)

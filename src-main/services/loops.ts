import { soundFile } from '../library/recordings.ts'
import batchJob, { ZIP_NAME } from '../loops/loop-batch.job.ts'
import loopJob from '../loops/loop.job.ts'
import type { Service } from './service.ts'

const service: Service<'loops'> = (workstation) => ({
  cut: ({ sound, ...choices }, task) =>
    workstation.jobs.run(
      loopJob,
      { sound: soundFile(workstation.library, sound), ...choices },
      task,
    ),
  async batch(request, task) {
    const input = { ...request, zipped: true }
    const { files, loops, warnings } = await workstation.jobs.run(batchJob, input, task)
    return { zip: files.get(ZIP_NAME) as Uint8Array<ArrayBuffer>, count: loops.length, warnings }
  },
})

export default service

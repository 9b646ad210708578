import { soundFile } from '../library/recordings.ts'
import loopJob from '../loops/loop.job.ts'
import { makeBatch } from '../loops/make-batch.ts'
import zipJob from '../loops/zip.job.ts'
import type { Service } from './service.ts'

const service: Service<'loops'> = (workstation) => ({
  cut: ({ sound, ...choices }, task) =>
    workstation.jobs.run(
      loopJob,
      { sound: soundFile(workstation.library, sound), ...choices },
      task,
    ),
  async batch({ patch, plan }, task) {
    const { files, loops, warnings } = await makeBatch(
      workstation.jobs,
      patch,
      plan,
      task,
      (wav) => wav,
    )
    return { zip: await workstation.jobs.run(zipJob, files, task), count: loops.length, warnings }
  },
})

export default service

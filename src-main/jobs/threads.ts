import { Cancelled } from '../../src-core/errors.ts'
import type { JobPool } from './pool.ts'

export type Runner = Pick<JobPool, 'run'>

export interface Threads {
  pool: Runner
  /** The one that is quickest to start. */
  nearest: Runner
}

/**
 * For a command, which has no window to answer, and for which a worker is slow to start.
 * A job is cancelled when it next reports progress.
 */
export const THIS_THREAD: Runner = {
  run: async (job, input, { signal, progress } = {}) =>
    job.run(input, (fraction, stage) => {
      if (signal?.aborted) throw new Cancelled()
      progress?.(fraction, stage)
    }),
}

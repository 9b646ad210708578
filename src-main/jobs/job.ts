import type { Progress } from '../../src-core/api/call.ts'
import type { PackedError } from '../../src-core/errors.ts'

/**
 * Work for a worker thread: the default export of a file NAME.job.ts anywhere in src-main.
 * Cancelling ends the thread, so a job writes only to files that its caller will clear away.
 */
export interface Job<Input, Output> {
  name: string
  run(input: Input, progress: Progress): Output | Promise<Output>
}

export function defineJob<Input, Output>(
  name: string,
  run: Job<Input, Output>['run'],
): Job<Input, Output> {
  return { name, run }
}

export interface JobRequest {
  name: string
  input: unknown
}

export type JobReport =
  { fraction: number; stage: string } | { output: unknown } | { error: PackedError }

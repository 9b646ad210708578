import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import type { Task } from '../../src-core/api/call.ts'
import { Cancelled, unpackError } from '../../src-core/errors.ts'
import { packagePath } from '../paths.ts'
import type { Job, JobReport, JobRequest } from './job.ts'

interface Entry {
  request: JobRequest
  task: Task
  resolve(output: unknown): void
  reject(error: unknown): void
}

const MOST_WORKERS = 8

/** Samples lie outside the heap, and are freed only when it is swept: a small nursery does that often. */
const LIMITS = { maxYoungGenerationSizeMb: 6 }

/** Runs jobs on worker threads, which start when needed and stay for the next job. */
export class JobPool {
  readonly #size: number
  readonly #queue: Entry[] = []
  readonly #workers = new Map<Worker, Entry | undefined>()

  /** At least two threads, so that one long job never holds up every short one. */
  constructor(size: number = Math.min(MOST_WORKERS, Math.max(2, availableParallelism()))) {
    this.#size = size
  }

  run<Input, Output>(job: Job<Input, Output>, input: Input, task: Task = {}): Promise<Output> {
    if (task.signal?.aborted) return Promise.reject(new Cancelled())
    const { promise, resolve, reject } = Promise.withResolvers<unknown>()
    const entry = { request: { name: job.name, input }, task, resolve, reject }
    const cancel = (): void => void this.#cancel(entry)
    task.signal?.addEventListener('abort', cancel)
    this.#queue.push(entry)
    this.#dispatch()
    return promise.finally(() =>
      task.signal?.removeEventListener('abort', cancel),
    ) as Promise<Output>
  }

  /** Starts threads on the other cores for jobs that are about to come, while their caller gets ready. */
  startAhead(threads: number): void {
    while (this.#workers.size < Math.min(threads, this.#size, availableParallelism() - 1))
      this.#start()
  }

  /** Ends the threads that have nothing to do, which frees what their last job left behind. */
  async releaseIdle(): Promise<void> {
    const idle = [...this.#workers].filter(([, entry]) => !entry)
    await Promise.all(idle.map(([worker]) => this.#end(worker, new Cancelled())))
  }

  async close(): Promise<void> {
    for (const entry of this.#queue.splice(0)) entry.reject(new Cancelled())
    await Promise.all([...this.#workers.keys()].map((worker) => this.#end(worker, new Cancelled())))
  }

  #dispatch(): void {
    while (this.#queue.length > 0) {
      const idle = [...this.#workers].find(([, entry]) => !entry)?.[0]
      if (!idle && this.#workers.size >= this.#size) return
      const worker = idle ?? this.#start()
      const [entry] = this.#queue.splice(0, 1)
      try {
        worker.postMessage(entry.request)
        this.#workers.set(worker, entry)
      } catch (error) {
        entry.reject(error)
      }
    }
  }

  #start(): Worker {
    const worker = new Worker(packagePath('out', 'main', 'worker.js'), { resourceLimits: LIMITS })
    this.#workers.set(worker, undefined)
    worker.on('message', (report: JobReport) => this.#receive(worker, report))
    worker.on('error', (error) => void this.#end(worker, error))
    return worker
  }

  #receive(worker: Worker, report: JobReport): void {
    const entry = this.#workers.get(worker)
    if (!entry) return
    if ('fraction' in report) return entry.task.progress?.(report.fraction, report.stage)
    if ('error' in report) entry.reject(unpackError(report.error))
    else entry.resolve(report.output)
    this.#workers.set(worker, undefined)
    this.#dispatch()
  }

  async #cancel(entry: Entry): Promise<void> {
    const worker = [...this.#workers].find(([, running]) => running === entry)?.[0]
    if (worker) return this.#end(worker, new Cancelled())
    if (!this.#queue.includes(entry)) return
    this.#queue.splice(this.#queue.indexOf(entry), 1)
    entry.reject(new Cancelled())
  }

  /** The job fails only once its thread has stopped, so that its files can be removed. */
  async #end(worker: Worker, reason: unknown): Promise<void> {
    const entry = this.#workers.get(worker)
    this.#workers.delete(worker)
    await worker.terminate()
    entry?.reject(reason)
    this.#dispatch()
  }
}

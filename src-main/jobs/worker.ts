import { parentPort } from 'node:worker_threads'
import { packError } from '../../src-core/errors.ts'
import type { Job, JobReport, JobRequest } from './job.ts'

const REPORT_INTERVAL_MS = 50

const JOBS = import.meta.glob<Job<unknown, unknown>>('../**/*.job.ts', { import: 'default' })

// V8 aborts the whole process if a thread is ended while it runs modules that waited for another's
// top-level await (nodejs/node#53238). Loaded first, the only such module keeps none waiting.
const fftLoaded = import('../../src-core/dsp/fft.ts')

function report(message: JobReport): void {
  parentPort?.postMessage(message)
}

async function runJob({ name, input }: JobRequest): Promise<unknown> {
  const path = Object.keys(JOBS).find((candidate) => candidate.endsWith(`/${name}.job.ts`))
  if (!path) throw new Error(`There is no file ${name}.job.ts.`)
  await fftLoaded
  const job = await JOBS[path]()
  let reportedAt = -Infinity
  return job.run(input, (fraction, stage) => {
    if (performance.now() - reportedAt < REPORT_INTERVAL_MS) return
    reportedAt = performance.now()
    report({ fraction, stage })
  })
}

parentPort?.on('message', (request: JobRequest) => {
  runJob(request)
    .then((output) => report({ output }))
    .catch((error: unknown) => report({ error: packError(error) }))
})

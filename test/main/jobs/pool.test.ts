import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { Cancelled, UserError } from '../../../src-core/errors.ts'
import { writeAtomically } from '../../../src-main/files/atomic-write.ts'
import { JobPool } from '../../../src-main/jobs/pool.ts'
import renderJob from '../../../src-main/patches/render.job.ts'
import { ROOT, scratchFile } from '../../support/files.ts'
import { buildPatch } from '../../support/patches.ts'

const patch = buildPatch({ tone: { type: 'oscillator' } }, ['tone > out'])

function startPool() {
  const pool = new JobPool(1)
  onTestFinished(() => pool.close())
  return (path, frames, task) =>
    writeAtomically(path, (temporary) =>
      pool.run(renderJob, { patch, plan: { frames }, target: { path: temporary } }, task),
    )
}

it('reports progress, stops when cancelled with nothing left behind, and runs the next job', async () => {
  const render = startPool()
  const [long, short] = [scratchFile('long.wav'), scratchFile('short.wav')]
  const controller = new AbortController()
  const cancelled = render(long, 900_000_000, {
    signal: controller.signal,
    progress: () => controller.abort(),
  })
  const next = render(short, 1000)
  await expect(cancelled).rejects.toBeInstanceOf(Cancelled)
  await expect(next).resolves.toMatchObject({ frames: 1000 })
  expect(readdirSync(dirname(long))).toEqual([])
  expect(existsSync(short)).toBe(true)
})

it('brings a user error back from the worker, naming the user’s file', async () => {
  const path = scratchFile('sound.xyz')
  const error = await startPool()(path, 1000).catch((caught) => caught)
  expect(error).toBeInstanceOf(UserError)
  expect(error.message.startsWith(`${path}: `)).toBe(true)
})

it('has no module that waits at its top level but the FFT, which a thread loads before any job', () => {
  const folder = join(ROOT, 'out/main/chunks')
  const waiting = readdirSync(folder).filter((name) =>
    /^((var|let|const) .* = )?await /m.test(readFileSync(join(folder, name), 'utf8')),
  )
  expect(waiting).toEqual([expect.stringMatching(/^fft-/)])
})

import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { bytesOf } from '../../src-core/bytes.ts'
import { packPayload, signalFloats } from '../../src-core/link/protocol.ts'
import type { DriveStep } from '../../src-core/link/test-drive.ts'
import type { Program } from '../../src-core/patch/compile.ts'
import { buildForQemu, startQemu } from './machine.ts'

export interface ProfileJob {
  program: Program
  drive: readonly DriveStep[]
}

/** Instructions in a block: means, apart from `busiest`. */
export interface Profile {
  whole: number
  busiest: number
  /** For each of the program's steps. */
  kernels: number[]
}

function blocksOf({ drive }: ProfileJob): Uint8Array[] {
  return drive.flatMap(({ signals, blocks }) =>
    Array<Uint8Array>(blocks).fill(bytesOf(signalFloats(signals))),
  )
}

function packJob(job: ProfileJob): Buffer {
  const { image, steps } = job.program
  const blocks = blocksOf(job)
  const header = packPayload([image.length, blocks.length], image)
  return Buffer.concat([header, ...blocks, new Uint8Array(4 * (2 + steps.length))])
}

/** Runs every job on QEMU's Cortex-M7. */
export async function profile(jobs: readonly ProfileJob[]): Promise<Profile[]> {
  const folder = mkdtempSync(join(tmpdir(), 'revsmith-profile-'))
  try {
    const path = join(folder, 'jobs')
    const packed = jobs.map(packJob)
    writeFileSync(path, Buffer.concat(packed))
    const [code] = await once(startQemu(await buildForQemu('profiler'), path), 'exit')
    if (code !== 0) throw new Error('The profiler failed under QEMU.')
    const file = readFileSync(path)
    let end = 0
    return jobs.map((job, index) => {
      end += packed[index].length
      const counts = new Uint32Array(
        Uint8Array.from(file.subarray(end - 4 * (2 + job.program.steps.length), end)).buffer,
      )
      const blocks = blocksOf(job).length
      const [whole, , ...kernels] = Array.from(counts, (count) => count / blocks)
      return { whole, busiest: counts[1], kernels }
    })
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

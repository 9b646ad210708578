import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { Task } from '../../src-core/api/call.ts'
import type { Verification } from '../../src-core/api/catalogue.ts'
import { UserError } from '../../src-core/errors.ts'
import { writeAtomically } from '../files/atomic-write.ts'
import type { NamedFile } from '../files/uploads.ts'
import type { Workstation } from '../workstation.ts'
import upkeepJob, { type Chore, type ChoreOutcome } from './upkeep.job.ts'

async function run({ jobs, home }: Workstation, chore: Chore, task: Task): Promise<ChoreOutcome> {
  const scratch = await mkdtemp(join(tmpdir(), 'revsmith-'))
  try {
    return await jobs.run(upkeepJob, { ...chore, home, scratch }, task)
  } finally {
    await rm(scratch, { recursive: true, force: true })
  }
}

export async function verify(workstation: Workstation, task: Task): Promise<Verification> {
  return (await run(workstation, { kind: 'verify' }, task)).verification as Verification
}

/** Returns warnings. */
export async function backUp(
  workstation: Workstation,
  target: string,
  task: Task,
): Promise<string[]> {
  if (resolve(target) === join(workstation.home, 'library.sqlite'))
    throw new UserError(`${target}: this is the library itself. Choose another file.`)
  const { leftOut = [] } = await writeAtomically(target, (path) =>
    run(workstation, { kind: 'back-up', path }, task),
  )
  return leftOut.length > 0
    ? [
        `${leftOut.length} audio files are missing or damaged, and are not in the backup. Verify the library to see which.`,
      ]
    : []
}

/** Returns where the library's earlier state was put, if there was one. */
export async function restore(
  workstation: Workstation,
  file: NamedFile,
  task: Task,
): Promise<string | undefined> {
  return (await run(workstation, { kind: 'restore', file }, task)).keptAt
}

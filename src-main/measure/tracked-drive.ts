import type { Task } from '../../src-core/api/call.ts'
import { driveOfTrace } from '../../src-core/rpm/trace.ts'
import type { Drive } from '../../src-core/vehicle/drive.ts'
import rpmTraceJob from '../engines/rpm-trace.job.ts'
import type { SoundFile } from '../media/audio-file.ts'
import type { Workstation } from '../workstation.ts'

/** The RPM of a four-stroke engine, found in its sound. */
export async function trackedDrive(
  workstation: Workstation,
  sound: SoundFile,
  cylinders: number,
  task: Task,
): Promise<Drive> {
  const kind = { cylinders, strokes: 4 } as const
  const { trace } = await workstation.jobs.run(
    rpmTraceJob,
    { sound, kind, source: { from: 'sound' } },
    task,
  )
  return driveOfTrace(trace)
}

import type { Sound } from '../../src-core/api/recordings.ts'
import { UserError } from '../../src-core/errors.ts'
import { withoutFlags } from '../../src-core/vehicle/logs/map.ts'
import comparisonJob from '../engines/engine-comparison.job.ts'
import modelJob, { type TracedFile } from '../engines/engine-model.job.ts'
import traceJob from '../engines/rpm-trace.job.ts'
import { listTraces, readTrace, saveTrace } from '../engines/traces.ts'
import { soundFile } from '../library/recordings.ts'
import type { Service } from './service.ts'

const TABLE_CURE = 'Name its columns time_s and rpm.'

const service: Service<'engines'> = (workstation) => {
  function tracedFile(sound: Sound): TracedFile {
    const file = soundFile(workstation.library, sound)
    const traced = readTrace(workstation.library, sound)
    if (!traced) throw new UserError(`${file.name}: it has no RPM trace yet. Find its RPM first.`)
    return { sound: file, trace: traced.trace, load: traced.load }
  }

  return {
    async findTrace({ sound, ...rest }, task) {
      const request = { ...rest, sound: soundFile(workstation.library, sound) }
      const found = await workstation.jobs.run(traceJob, request, task).catch((error: unknown) => {
        throw error instanceof UserError
          ? new UserError(withoutFlags(error.message, TABLE_CURE))
          : error
      })
      return { ...found, warnings: found.warnings.map((note) => withoutFlags(note, TABLE_CURE)) }
    },
    saveTrace: (traced) => saveTrace(workstation.library, traced),
    readTrace: (sound) => readTrace(workstation.library, sound),
    listTraces: () => listTraces(workstation.library),
    build: ({ sounds, ...rest }, task) =>
      workstation.jobs.run(modelJob, { ...rest, files: sounds.map(tracedFile) }, task),
    compare: ({ sound, ...rest }, task) =>
      workstation.jobs.run(comparisonJob, { ...rest, ...tracedFile(sound) }, task),
  }
}

export default service

import type { Sound } from '../../src-core/api/recordings.ts'
import { UserError } from '../../src-core/errors.ts'
import comparisonJob from '../engines/engine-comparison.job.ts'
import modelJob, { type TracedFile } from '../engines/engine-model.job.ts'
import traceJob from '../engines/rpm-trace.job.ts'
import { listTraces, readTrace, saveTrace } from '../engines/traces.ts'
import { soundFile } from '../library/recordings.ts'
import type { Service } from './service.ts'

const service: Service<'engines'> = (workstation) => {
  function tracedFile(sound: Sound): TracedFile {
    const file = soundFile(workstation.library, sound)
    const traced = readTrace(workstation.library, sound)
    if (!traced) throw new UserError(`${file.name}: it has no RPM trace yet. Find its RPM first.`)
    return { sound: file, trace: traced.trace, load: traced.load }
  }

  return {
    findTrace: ({ sound, ...rest }, task) =>
      workstation.jobs.run(
        traceJob,
        { ...rest, sound: soundFile(workstation.library, sound), means: 'file' },
        task,
      ),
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

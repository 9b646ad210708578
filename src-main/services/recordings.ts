import spectrogramJob from '../analysis/spectrogram.job.ts'
import { addRecording, listRecordings, soundFile } from '../library/recordings.ts'
import inspectJob from '../media/inspect.job.ts'
import type { Service } from './service.ts'

const service: Service<'recordings'> = (workstation) => ({
  list: () => listRecordings(workstation.library),
  async import({ upload }, task) {
    const file = workstation.uploads.file(upload)
    const facts = await workstation.jobs.run(inspectJob, file, task)
    const recording = await addRecording(workstation.library, file, facts)
    workstation.emit('recordingsChanged', null)
    return recording
  },
  spectrogram: ({ width, height, ...sound }, task) =>
    workstation.jobs.run(
      spectrogramJob,
      { sound: soundFile(workstation.library, sound), width, height },
      task,
    ),
})

export default service

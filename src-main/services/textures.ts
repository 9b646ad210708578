import cycleJob from '../analysis/cycle.job.ts'
import sampleJob from '../analysis/sample.job.ts'
import textureJob from '../analysis/texture.job.ts'
import { soundFile } from '../library/recordings.ts'
import type { Service } from './service.ts'

const service: Service<'textures'> = (workstation) => ({
  make: ({ sounds }, task) =>
    workstation.jobs.run(
      textureJob,
      sounds.map((sound) => soundFile(workstation.library, sound)),
      task,
    ),
  async prepareAudio({ sound, whole }, task) {
    const file = soundFile(workstation.library, sound)
    if (whole) return workstation.jobs.run(sampleJob, file, task)
    const { patch, warnings } = await workstation.jobs.run(textureJob, [file], task)
    return { audio: Object.values(patch.audio)[0], warnings }
  },
  prepareCycle: ({ sound, length }, task) =>
    workstation.jobs.run(cycleJob, { sound: soundFile(workstation.library, sound), length }, task),
})

export default service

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
  async prepareAudio(sound, task) {
    const { patch } = await workstation.jobs.run(
      textureJob,
      [soundFile(workstation.library, sound)],
      task,
    )
    return Object.values(patch.audio)[0]
  },
})

export default service

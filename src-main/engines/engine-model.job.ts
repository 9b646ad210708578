import { parse } from 'node:path'
import { naming } from '../../src-core/errors.ts'
import {
  buildEngineModel,
  type EngineModel,
  type ModelRequest,
} from '../../src-core/models/engine-patch.ts'
import type { Load, Take } from '../../src-core/models/survey.ts'
import type { RpmTrace } from '../../src-core/rpm/trace.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'

export interface TracedFile {
  sound: SoundFile
  trace: RpmTrace
  load?: Load
}

interface Input extends Omit<ModelRequest, 'name'> {
  files: TracedFile[]
}

export default defineJob<Input, EngineModel>(
  'engine-model',
  async ({ files, ...request }, progress) => {
    const takes: Take[] = []

    /** Every file stays open until the model is built. A failure is passed out past the files that are not at fault. */
    async function openFrom(index: number): Promise<EngineModel | { error: unknown }> {
      try {
        if (index === files.length) {
          return buildEngineModel(
            takes,
            { ...request, name: parse(files[0].sound.name).name },
            progress,
          )
        }
        const { sound, ...rest } = files[index]
        return await withSound(sound, (signal) => {
          takes.push({ ...rest, name: sound.name, signal })
          return openFrom(index + 1)
        })
      } catch (error) {
        return { error }
      }
    }

    const result = await openFrom(0)
    if ('error' in result)
      throw files.length === 1 ? naming(files[0].sound.name, result.error) : result.error
    return result
  },
)

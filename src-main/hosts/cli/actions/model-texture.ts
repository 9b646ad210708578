import { MAX_TEXTURE_VOICES } from '../../../../src-core/api/textures.ts'
import { UserError } from '../../../../src-core/errors.ts'
import textureJob from '../../../analysis/texture.job.ts'
import { writePatchFile } from '../../../patches/patch-file.ts'
import type { Action } from '../action.ts'

export const modelTexture: Action<{ output: string; channel: number }> = async ({
  args,
  options,
  workstation,
  task,
}) => {
  if (args.length > MAX_TEXTURE_VOICES) {
    throw new UserError(
      `A texture takes one to ${MAX_TEXTURE_VOICES} recordings, not ${args.length}.`,
    )
  }
  const sounds = args.map((path) => ({ path, name: path, channel: options.channel - 1 }))
  const { patch, stretches, warnings } = await workstation.jobs.run(textureJob, sounds, task)
  await writePatchFile(options.output, patch)
  return {
    json: { name: patch.name, stretches },
    text: `Wrote ${options.output}. ${patch.notes}`,
    warnings,
  }
}

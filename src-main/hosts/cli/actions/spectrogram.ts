import { extname } from 'node:path'
import { UserError } from '../../../../src-core/errors.ts'
import type { PictureSettings } from '../../../analysis/picture-layout.ts'
import { pictureThreads } from '../../../analysis/picture-threads.ts'
import { saveFile } from '../../../files/atomic-write.ts'
import { THIS_THREAD } from '../../../jobs/threads.ts'
import type { Action } from '../action.ts'

interface Options extends PictureSettings {
  output: string
  channel: number
  start?: number
  end?: number
  minHz?: number
  maxHz?: number
}

export const spectrogram: Action<Options> = async ({
  args: [path],
  options,
  workstation,
  task,
}) => {
  const { output, channel, start, end, minHz, maxHz, ...settings } = options
  if (!['', '.png'].includes(extname(output).toLowerCase()))
    throw new UserError(`${output}: the picture is a PNG file. End its name in .png.`)
  const stretch = { startS: start, endS: end }
  workstation.jobs.startAhead((await pictureThreads(path, stretch)).workers)
  const { makePicture } = await import('../../../analysis/make-picture.ts')
  const sounds = [{ sound: { path, name: path, channel: channel - 1 }, offsetS: 0, gainDb: 0 }]
  // The canvas loads while the workers are busy, and not after them. The job reports a failure.
  import('../../../analysis/picture.ts').catch(() => undefined)
  const { png, warnings } = await makePicture(
    { pool: workstation.jobs, nearest: THIS_THREAD },
    { ...settings, ...stretch, sounds, lowHz: minHz, highHz: maxHz },
    task,
  )
  await saveFile(output, png)
  const { width, height } = settings
  return {
    json: { width, height },
    text: `Wrote ${width} x ${height} pixels to ${output}.`,
    warnings,
  }
}

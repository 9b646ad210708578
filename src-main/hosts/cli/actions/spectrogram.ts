import { statSync } from 'node:fs'
import { extname } from 'node:path'
import { UserError } from '../../../../src-core/errors.ts'
import type { PictureSettings } from '../../../analysis/picture-layout.ts'
import { saveFile } from '../../../files/atomic-write.ts'
import { withFile } from '../../../files/file-errors.ts'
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

/** A file this large nearly always needs a second thread. */
const SHARED_BYTES = 2 ** 26

export const spectrogram: Action<Options> = async ({
  args: [path],
  options,
  workstation,
  task,
}) => {
  const { output, channel, start, end, minHz, maxHz, ...settings } = options
  if (!['', '.png'].includes(extname(output).toLowerCase()))
    throw new UserError(`${output}: the picture is a PNG file. End its name in .png.`)
  const bytes = withFile(path, () => statSync(path).size)
  workstation.jobs.startAhead(bytes > SHARED_BYTES ? 1 : 0)
  const { makePicture } = await import('../../../analysis/make-picture.ts')
  const sounds = [{ sound: { path, name: path, channel: channel - 1 }, offsetS: 0, gainDb: 0 }]
  // The canvas loads while the workers are busy, and not after them. The job reports a failure.
  import('../../../analysis/picture.ts').catch(() => undefined)
  const { png, warnings } = await makePicture(
    { pool: workstation.jobs, nearest: THIS_THREAD },
    { ...settings, sounds, startS: start, endS: end, lowHz: minHz, highHz: maxHz },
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

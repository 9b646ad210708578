import type { Task } from '../../../src-core/api/call.ts'
import type { Recording } from '../../../src-core/api/recordings.ts'
import { messageOf } from '../../../src-core/errors.ts'
import { NEEDS_FFMPEG } from '../../../src-core/media/limits.ts'
import { api } from '../../main-process/api.ts'
import { withUpload } from '../../main-process/upload.ts'

/** Puts a file in the library. What the main process cannot decode, the window tries to. */
export function sendRecording(file: File, task: Task): Promise<Recording> {
  return withUpload(file, task, (upload) =>
    api.recordings.import({ upload }, task).catch((error: unknown) => {
      if (!messageOf(error).endsWith(NEEDS_FFMPEG)) throw error
      return withUpload(new File([], file.name), task, async (decoded) => {
        await (await import('./window-decoder.ts')).decodeInWindow(file, decoded, task)
        return api.recordings.import({ upload, decoded }, task)
      })
    }),
  )
}

import { constants, copyFile, stat } from 'node:fs/promises'
import { basename } from 'node:path'
import type { ArrivedFile } from '../../src-core/api/desktop.ts'
import { messageOf } from '../../src-core/errors.ts'
import { aboutFile } from '../files/file-errors.ts'
import { listRecordings } from '../library/recordings.ts'
import { readSetting, writeSetting } from '../library/settings.ts'
import { DEMO_NAME, writeDemo } from '../media/demo.ts'
import { importWritten } from '../media/import-recording.ts'
import type { Service } from './service.ts'

const TOUR_SEEN = 'tour-seen'

const service: Service<'desktop'> = (workstation) => {
  const { library, uploads } = workstation

  async function take(path: string): Promise<ArrivedFile> {
    const name = basename(path)
    const upload = await uploads.start(name)
    try {
      await copyFile(path, uploads.file(upload).path, constants.COPYFILE_FICLONE)
      return { upload, name, bytes: (await stat(path)).size }
    } catch (error) {
      await uploads.discard(upload)
      throw aboutFile(path, error)
    }
  }

  return {
    async takeFiles() {
      const taken = await Promise.allSettled(workstation.arrivals.splice(0).map(take))
      return {
        files: taken.flatMap((one) => (one.status === 'fulfilled' ? [one.value] : [])),
        problems: taken.flatMap((one) =>
          one.status === 'rejected' ? [messageOf(one.reason)] : [],
        ),
      }
    },
    browse: () => workstation.browse?.(),
    hasSeenTour: () => readSetting(library, TOUR_SEEN) !== undefined,
    markTourSeen: () => writeSetting(library, TOUR_SEEN, 'yes'),
    demoRecording: (_, task) =>
      listRecordings(library).find(({ name }) => name === `${DEMO_NAME}.wav`) ??
      importWritten(workstation, DEMO_NAME, task, (path) =>
        writeDemo(workstation, { path, format: 'wav' }, task),
      ),
  }
}

export default service

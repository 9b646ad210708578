import { constants, copyFile } from 'node:fs/promises'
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
  async function take(path: string): Promise<ArrivedFile> {
    const name = basename(path)
    const { upload, bytes } = await workstation.uploads
      .make(name, (copy) => copyFile(path, copy, constants.COPYFILE_FICLONE))
      .catch((error: unknown) => Promise.reject(aboutFile(path, error)))
    return { upload, name, bytes }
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
    hasSeenTour: () => readSetting(workstation.library, TOUR_SEEN) !== undefined,
    markTourSeen: () => writeSetting(workstation.library, TOUR_SEEN, 'yes'),
    demoRecording: (_, task) =>
      listRecordings(workstation.library).find(({ name }) => name === `${DEMO_NAME}.wav`) ??
      importWritten(workstation, DEMO_NAME, task, (path) =>
        writeDemo(workstation, { path, format: 'wav' }, task),
      ),
  }
}

export default service

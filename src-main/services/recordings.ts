import { stat } from 'node:fs/promises'
import { parse } from 'node:path'
import type { Sound } from '../../src-core/api/recordings.ts'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { checkLength } from '../../src-core/media/limits.ts'
import { driveDurationS } from '../../src-core/vehicle/drive.ts'
import listenJob from '../analysis/listen.job.ts'
import { makePicture } from '../analysis/make-picture.ts'
import spectrumJob from '../analysis/spectrum.job.ts'
import tileJob from '../analysis/tile.job.ts'
import { JobPool } from '../jobs/pool.ts'
import { transact } from '../library/database.ts'
import {
  listRecordings,
  needsDecoding,
  readRecording,
  removeRecording,
  soundFile,
} from '../library/recordings.ts'
import { listRegions, putRegion, removeRegion } from '../library/regions.ts'
import type { SoundFile } from '../media/audio-file.ts'
import exportJob from '../media/export-audio.job.ts'
import { decodeAgain, importRecording, importWritten } from '../media/import-recording.ts'
import renderJob from '../patches/render.job.ts'
import type { Service } from './service.ts'

const TILE_THREADS = 2

const service: Service<'recordings'> = (workstation) => {
  const { library, jobs, uploads } = workstation
  // Threads of their own, so that neither the picture nor the sound waits for a long analysis.
  const [drawing, playing] = [new JobPool(TILE_THREADS), new JobPool(1)]
  workstation.onClose(() => Promise.all([drawing.close(), playing.close()]))
  const decoding = new Map<string, Promise<void>>()

  async function decoded(sound: Sound): Promise<SoundFile> {
    const { recording } = sound
    if (!decoding.has(recording) && needsDecoding(library, recording))
      decoding.set(
        recording,
        decodeAgain(workstation, recording).finally(() => decoding.delete(recording)),
      )
    await decoding.get(recording)
    return soundFile(library, sound)
  }

  function changeRegions(recording: string, change: () => void): ReturnType<typeof listRegions> {
    readRecording(library, recording)
    transact(library.database, change)
    return listRegions(library, recording)
  }

  return {
    list: () => listRecordings(library),
    import: ({ upload, decoded: copy }, task) =>
      importRecording(workstation, uploads.file(upload), task, copy && uploads.file(copy).path),
    remove({ recording }) {
      removeRecording(library, recording)
      workstation.emit('recordingsChanged', null)
    },
    async trim({ recording, selection }, task) {
      const file = await decoded({ recording, channel: 0 })
      const target = { format: 'wav', cues: listRegions(library, recording) } as const
      return importWritten(workstation, `${parse(file.name).name} trimmed`, task, (path) =>
        jobs.run(exportJob, { file, selection, target: { ...target, path } }, task),
      )
    },
    render({ patch, drive, driveName, bus }, task) {
      checkLength(driveDurationS(drive))
      const plan = { frames: Math.round(driveDurationS(drive) * SAMPLE_RATE), drive, bus }
      return importWritten(workstation, `${patch.name} along ${driveName}`, task, (path) =>
        jobs.run(renderJob, { patch, plan, target: { path, format: 'wav' } }, task),
      )
    },

    tile: async ({ sound, tile }, task) =>
      drawing.run(tileJob, { sound: await decoded(sound), tile }, task),
    samples: async (args, task) =>
      playing.run(listenJob, { ...args, sound: await decoded(args.sound) }, task),
    spectrum: async (args, task) =>
      jobs.run(spectrumJob, { ...args, sound: await decoded(args.sound) }, task),
    async picture(args, task) {
      const sounds = await Promise.all(
        args.sounds.map(async (placed) => ({ ...placed, sound: await decoded(placed.sound) })),
      )
      return (await makePicture({ pool: jobs, nearest: jobs }, { ...args, sounds }, task)).png
    },

    async export({ recording, upload, selection, channel, ...format }, task) {
      const file = await decoded({ recording, channel: 0 })
      const target = {
        ...format,
        path: uploads.file(upload).path,
        cues: listRegions(library, recording),
      }
      const { warnings } = await jobs.run(exportJob, { file, selection, channel, target }, task)
      return { bytes: (await stat(target.path)).size, warnings }
    },

    regions: ({ recording }) => listRegions(library, recording),
    saveRegion: ({ recording, region }) =>
      changeRegions(recording, () => putRegion(library, recording, region)),
    removeRegion: ({ recording, id }) =>
      changeRegions(recording, () => removeRegion(library, recording, id)),
  }
}

export default service

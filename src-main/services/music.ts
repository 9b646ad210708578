import { statSync } from 'node:fs'
import { programMapSchema } from '../../src-core/api/music.ts'
import { readScore } from '../../src-core/music/score.ts'
import { soundFile } from '../library/recordings.ts'
import { readRecord, writeRecord } from '../library/settings.ts'
import instrumentJob from '../music/instrument.job.ts'
import scoreJob from '../music/score.job.ts'
import type { Service } from './service.ts'

const PROGRAM_MAP = 'program-map-1'

const service: Service<'music'> = ({ jobs, library, uploads }) => ({
  makeInstrument: ({ sound, ...choices }, task) =>
    jobs.run(instrumentJob, { sound: soundFile(library, sound), ...choices }, task),
  programMap: () => programMapSchema.parse(readRecord(library, PROGRAM_MAP)),
  setProgramMap: ({ map }) => writeRecord(library, PROGRAM_MAP, map),
  async render({ midi, format, ...casting }, task) {
    const score = readScore(midi)
    const upload = await uploads.start(`The ${format.toUpperCase()} file`)
    const { path } = uploads.file(upload)
    try {
      const target = { path, format, bits: format === 'wav' ? (24 as const) : undefined }
      const { warnings } = await jobs.run(scoreJob, { score, ...casting, target }, task)
      return { upload, bytes: statSync(path).size, warnings }
    } catch (error) {
      await uploads.discard(upload)
      throw error
    }
  },
})

export default service

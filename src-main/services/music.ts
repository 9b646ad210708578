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
    const bits = format === 'wav' ? 24 : undefined
    const { result, ...made } = await uploads.make(`piece.${format}`, (path) =>
      jobs.run(scoreJob, { score, ...casting, target: { path, format, bits } }, task),
    )
    return { ...made, warnings: result.warnings }
  },
})

export default service

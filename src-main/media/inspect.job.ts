import type { AudioFacts } from '../../src-core/api/recordings.ts'
import { survey } from '../../src-core/media/survey.ts'
import type { NamedFile } from '../files/uploads.ts'
import { defineJob } from '../jobs/job.ts'
import { withAudioFile, type Decoding } from './audio-file.ts'

export default defineJob<NamedFile & Pick<Decoding, 'keepAt'>, AudioFacts>(
  'inspect',
  (input, progress) =>
    withAudioFile(input, (file) => survey(file, progress), { keepAt: input.keepAt, progress }),
)

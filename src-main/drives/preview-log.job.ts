import { createHash } from 'node:crypto'
import {
  previewLog,
  type LogPreview,
  type PreviewOptions,
} from '../../src-core/vehicle/logs/preview.ts'
import { defineJob } from '../jobs/job.ts'
import { withLogFiles, type LogFiles } from './log-file.ts'

type Input = Pick<PreviewOptions, 'map' | 'vehicle' | 'remembered'> & { files: LogFiles }

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex')
}

export default defineJob<Input, LogPreview>('preview-log', ({ files, ...options }) =>
  withLogFiles(files, (text, dbc) => previewLog(text, { ...options, dbc, digest })),
)

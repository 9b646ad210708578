import type { LogMap } from '../../src-core/vehicle/logs/log.ts'
import { readLog, type ReadLog } from '../../src-core/vehicle/logs/read-log.ts'
import { defineJob } from '../jobs/job.ts'
import { withLogFiles, type LogFiles } from './log-file.ts'

export default defineJob<LogFiles & { map?: LogMap }, ReadLog>('read-log', ({ map, ...files }) =>
  withLogFiles(files, (text, dbc) => readLog(text, { map, dbc })),
)

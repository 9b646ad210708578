import type { BoardId } from '../../src-core/board/boards.ts'
import { fitToBoard, type Fitted } from '../../src-core/board/fit.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { defineJob } from '../jobs/job.ts'
import { meteredModule } from './metered-module.ts'

export default defineJob<{ patch: Patch; board: BoardId }, Fitted | null>(
  'fit-to-board',
  ({ patch, board }) => fitToBoard(meteredModule(), patch, board) ?? null,
)

import type { BoardId } from '../../../src-core/board/boards.ts'
import { describeCure, describeExcess, measureBudget } from '../../../src-core/board/budget.ts'
import { listChanges } from '../../../src-core/board/fit.ts'
import { UserError } from '../../../src-core/errors.ts'
import type { Patch } from '../../../src-core/patch/schema.ts'
import fitJob from '../../device/fit-to-board.job.ts'
import { meteredModule } from '../../device/metered-module.ts'
import type { Invocation } from './action.ts'

/** The patch itself where it fits the board. Otherwise `--fit` lightens it, and without that it is refused with the offer. */
export async function fitting(
  patch: Patch,
  board: BoardId,
  { args: [reference], options, workstation, task }: Invocation<{ fit?: boolean }>,
): Promise<{ patch: Patch; warnings: string[] }> {
  const budget = measureBudget(meteredModule(), patch, board)
  if (budget.over.length === 0) return { patch, warnings: [] }
  const fitted = await workstation.jobs.run(fitJob, { patch, board }, task)
  if (fitted && options.fit)
    return { patch: fitted.patch, warnings: [`To fit the board, ${listChanges(fitted)}`] }
  const cure = fitted ? `With --fit, ${listChanges(fitted)}` : describeCure(budget)
  throw new UserError(`${reference}: ${describeExcess(budget)} ${cure}`)
}

import type { BoardId } from '../../src-core/board/boards.ts'
import { describeExcess, describeGuesses, measureBudget } from '../../src-core/board/budget.ts'
import { DEFAULT_BOARD_SETTINGS } from '../../src-core/board/settings.ts'
import { UserError } from '../../src-core/errors.ts'
import { compileLive } from '../../src-core/patch/compile.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { meteredModule } from './metered-module.ts'

/** Refuses a patch that is too much for the board. Returns the warnings for one that is not. */
export function requireFit(patch: Patch, board: BoardId): string[] {
  const budget = measureBudget(meteredModule(), patch, board)
  if (budget.over.length > 0) throw new UserError(describeExcess(budget))
  const { bus, inputs, can } = patch.board ?? DEFAULT_BOARD_SETTINGS
  const isSilent = compileLive(patch).busChannels[bus] === 0
  return [
    ...describeGuesses(budget),
    ...(isSilent
      ? [
          `The board is set to play the ${bus} bus, which has no Output node. Choose the other bus in Device.`,
        ]
      : []),
    ...(inputs === 'can' && can.mappings.length === 0
      ? ['No CAN signal is mapped, so the board plays its fallback. Load a DBC file in Device.']
      : []),
  ]
}

import { BOARDS, type BoardId } from '../../../../src-core/board/boards.ts'
import { boardOption, fitOption } from '../board-options.ts'
import type { ExportTarget } from '../export-target.ts'

export default {
  description: 'a stand-alone sketch for a Teensy 4, with the engine and the patch',
  options: () => [boardOption(), fitOption()],
  async run(stored, invocation) {
    const [{ fitting }, { exportSketch }] = await Promise.all([
      import('../fitting.ts'),
      import('../sketch-export.ts'),
    ])
    const { board } = invocation.options
    const { patch, warnings } = await fitting(stored, board, invocation)
    return exportSketch(
      { patch, target: 'arduino', board },
      BOARDS[board].fqbn,
      warnings,
      invocation,
    )
  },
} satisfies ExportTarget<{ board: BoardId; fit?: boolean }>

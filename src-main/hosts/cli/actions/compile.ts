import { BOARDS, type BoardId } from '../../../../src-core/board/boards.ts'
import { formatAmount, measureBudget } from '../../../../src-core/board/budget.ts'
import { formatCrc } from '../../../../src-core/checksum.ts'
import { compile } from '../../../../src-core/patch/compile.ts'
import { imageCrc } from '../../../../src-core/patch/image.ts'
import { requireFit } from '../../../device/require-fit.ts'
import { saveFile } from '../../../files/atomic-write.ts'
import { resolvePatch } from '../../../patches/resolve.ts'
import { meteredModule } from '../../../device/metered-module.ts'
import type { Action } from '../action.ts'
import { fitting } from '../fitting.ts'

interface Options {
  board: BoardId
  output: string
  fit?: boolean
}

export const compileImage: Action<Options> = async (invocation) => {
  const { board, output } = invocation.options
  const stored = await resolvePatch(invocation.workstation, invocation.args[0])
  const { patch, warnings } = await fitting(stored, board, invocation)
  const { image } = compile(patch)
  const budget = measureBudget(meteredModule(), patch, board)
  const { loadPercent, ramBytes } = budget.total
  await saveFile(output, image)
  return {
    json: {
      board,
      bytes: image.length,
      ramBytes,
      loadPercent,
      crc: formatCrc(imageCrc(image)),
      nodes: budget.nodes,
    },
    text:
      `Wrote ${output}. On a ${BOARDS[board].label} it takes ${formatAmount('flashBytes', image.length)} of flash, ` +
      `${formatAmount('ramBytes', ramBytes)} of RAM and about ${formatAmount('loadPercent', loadPercent)} of the processor.`,
    warnings: [...warnings, ...requireFit(patch, board)],
  }
}

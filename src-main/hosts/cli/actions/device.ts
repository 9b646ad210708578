import { boardLabel, formatKib } from '../../../../src-core/board/boards.ts'
import { formatCrc } from '../../../../src-core/checksum.ts'
import type { BoardStatus } from '../../../../src-core/link/protocol.ts'
import { resolvePatch } from '../../../patches/resolve.ts'
import deviceService from '../../../services/device.ts'
import type { Action, Report } from '../action.ts'

function reportStatus(status: BoardStatus): Report & { json: object } {
  const { board, firmware, patch, freeBytes, fault } = status
  const lines = [
    `${boardLabel(board)}, firmware ${firmware}`,
    patch
      ? `Holds "${patch.name}", checksum ${formatCrc(patch.crc)}, ${formatKib(patch.bytes)}`
      : 'Holds no patch',
    `${formatKib(freeBytes)} free`,
  ]
  return {
    json: { ...status, patch: patch && { ...patch, crc: formatCrc(patch.crc) } },
    text: lines.join('\n'),
    warnings: fault ? [fault] : [],
  }
}

export const status: Action<{ port: string }> = async ({ options, workstation, task }) =>
  reportStatus(await deviceService(workstation).status(options, task))

export const push: Action<{ port: string; replace?: boolean }> = async ({
  args: [reference],
  options: { port, replace = false },
  workstation,
  task,
}) => {
  const patch = await resolvePatch(workstation, reference)
  const pushed = await deviceService(workstation).push({ port, patch, replace }, task)
  const { json, text } = reportStatus(pushed.status)
  return {
    json: { ...json, verified: true, testDriveHash: formatCrc(pushed.hash), load: pushed.load },
    text: `${text}\nPush verified: the board read its flash back, and its test drive equals the desktop’s.`,
  }
}

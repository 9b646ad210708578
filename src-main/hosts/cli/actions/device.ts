import type { Device } from '../../../../src-core/api/device.ts'
import { boardLabel, formatKib, type BoardId } from '../../../../src-core/board/boards.ts'
import { describeOrigin } from '../../../../src-core/board/push-record.ts'
import { formatCrc } from '../../../../src-core/checksum.ts'
import type { BoardStatus } from '../../../../src-core/link/protocol.ts'
import { Roster } from '../../../device/roster.ts'
import deviceService from '../../../services/device.ts'
import type { Action } from '../action.ts'

export function reportStatus(status: BoardStatus): {
  json: object
  text: string
  warnings: string[]
} {
  const { board, firmware, patch, freeBytes, fault, tuned } = status
  const lines = [
    `${boardLabel(board)}, firmware ${firmware}`,
    patch
      ? `Holds "${patch.name}", checksum ${formatCrc(patch.crc)}, ${formatKib(patch.bytes)}`
      : 'Holds no patch',
    `${formatKib(freeBytes)} free`,
    ...(tuned ? ['It has been tuned live, so until it restarts it does not sound as stored.'] : []),
  ]
  return {
    json: { ...status, patch: patch && { ...patch, crc: formatCrc(patch.crc) } },
    text: lines.join('\n'),
    warnings: fault ? [fault] : [],
  }
}

function reportDevice({ port, serialNumber, status, problem }: Device): {
  json: object
  text: string
} {
  if (!status) return { json: { port, serial: serialNumber, problem }, text: problem ?? port }
  const { json, text } = reportStatus(status)
  return { json: { port, ...json }, text: `${port}: ${text.replaceAll('\n', '\n  ')}` }
}

export const list: Action<object> = async ({ workstation }) => {
  const roster = new Roster(workstation.home, () => undefined)
  workstation.onClose(() => roster.close())
  const reports = (await roster.listSettled([])).map(reportDevice)
  return {
    json: reports.map(({ json }) => json),
    text:
      reports.map(({ text }) => text).join('\n') ||
      'No Teensy is attached. Check that the cable carries data; a new board needs "revsmith device firmware" first. "--port virtual" needs no board.',
  }
}

export const status: Action<{ port: string }> = async ({ options, workstation, task }) =>
  reportStatus(await deviceService(workstation).status(options, task))

export const history: Action<object> = async ({ workstation, task }) => {
  const pushes = await deviceService(workstation).pushes({ most: Number.MAX_SAFE_INTEGER }, task)
  const lines = pushes.map(
    (push) =>
      `${push.pushedAt}  ${boardLabel(push.board)} ${push.serial}  ${formatCrc(push.crc)}  ${push.name} (${describeOrigin(push).toLowerCase()})`,
  )
  return {
    json: pushes.map((push) => ({
      ...push,
      crc: formatCrc(push.crc),
      testDriveHash: formatCrc(push.testDriveHash),
    })),
    text: lines.join('\n') || 'Nothing has been pushed yet.',
  }
}

export const firmware: Action<{ board: BoardId; port?: string }> = async ({
  options: { board, port },
  workstation,
  task,
}) => {
  const installed = await deviceService(workstation).installFirmware({ board, port }, task)
  const { json, text, warnings } = reportStatus(installed.status)
  return {
    json: { port: installed.port, ...json },
    text: `The board on ${installed.port} confirms its new firmware.\n${text}`,
    warnings,
  }
}

import { BOARDS, type BoardId } from '../../../../src-core/board/boards.ts'
import { naming, UserError } from '../../../../src-core/errors.ts'
import { Emulator } from '../../../device/emulator.ts'
import { openSerialLine } from '../../../device/serial-line.ts'
import { untilStopped, type Action } from '../action.ts'

interface Options {
  port: string
  board: BoardId
  flash?: string
  json?: boolean
}

export const emulate: Action<Options> = async ({ options, workstation, task }) => {
  const { port, board, flash, json } = options
  const line = await openSerialLine(port).catch((error: unknown) =>
    Promise.reject(naming(port, error)),
  )
  workstation.onClose(line.close)
  const emulator = new Emulator(board, flash)
  workstation.onClose(() => emulator.close())
  const served = emulator.serve(line)
  console.log(
    json
      ? JSON.stringify({ port, board })
      : `A virtual ${BOARDS[board].label} is listening on ${port}.`,
  )
  await Promise.race([served, untilStopped(task)])
  if (!task.signal.aborted) throw new UserError(`${port}: the port has gone.`)
  return undefined
}

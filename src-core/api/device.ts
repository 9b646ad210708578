import { z } from 'zod'
import type { BoardId } from '../board/boards.ts'
import type { BoardStatus } from '../link/protocol.ts'
import type { Pushed } from '../link/push.ts'
import { patchSchema } from '../patch/schema.ts'
import { call } from './call.ts'

/** The names that stand for a built-in virtual board in place of a serial port. */
export const VIRTUAL_PORTS: Readonly<Record<string, BoardId>> = { virtual: 'teensy40' }

const port = z.string().min(1).max(1000)

export const deviceCalls = {
  status: call(z.object({ port })).returns<BoardStatus>(),
  push: call(
    z.object({ port, patch: patchSchema, replace: z.boolean().default(false) }),
  ).returns<Pushed>(),
}

export interface DeviceEvents {
  devicesChanged: null
}

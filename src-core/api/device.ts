import { z } from 'zod'
import {
  BOARD_IDS,
  DEFAULT_BOARD,
  LONGEST_BOARD_RECORDING_S,
  type BoardId,
} from '../board/boards.ts'
import type { Fitted } from '../board/fit.ts'
import { SKETCH_TARGETS, sketchName } from '../board/sketches.ts'
import { SWITCH_PINS } from '../board/switches.ts'
import { BUSES, SAMPLE_RATE } from '../engine/constants.ts'
import type { BoardStatus, Telemetry } from '../link/protocol.ts'
import type { Pushed } from '../link/push.ts'
import { tuningSchema } from '../link/tuning.ts'
import { patchSchema } from '../patch/schema.ts'
import { INPUT_NAMES } from '../vehicle/signals.ts'
import { call } from './call.ts'

/** The name that stands for a built-in virtual board in place of a serial port. */
export function virtualPort(board: BoardId): string {
  return board === DEFAULT_BOARD ? 'virtual' : `virtual-${board}`
}

export function virtualBoardAt(port: string): BoardId | undefined {
  return BOARD_IDS.find((board) => virtualPort(board) === port)
}

/** It has neither a status nor a problem until its first handshake ends. */
export interface Device {
  port: string
  /** Found by its USB id, named by the user, or built in. */
  kind: 'usb' | 'serial' | 'virtual'
  serialNumber?: string
  status?: BoardStatus
  problem?: string
}

export interface PushRecord {
  pushedAt: string
  board: string
  serial: string
  port: string
  firmware: string
  name: string
  crc: number
  testDriveHash: number
  /** Null for a file, or for changes that were not saved. A factory preset has an id and no version. */
  presetId: string | null
  version: number | null
}

export interface Installed {
  port: string
  status: BoardStatus
}

const port = z.string().min(1).max(1000)
const board = z.enum(BOARD_IDS)
const signals = z.partialRecord(z.enum(INPUT_NAMES), z.number())

/** What a virtual board is wired to. Potentiometers run from 0 to 1. */
const virtualWiringSchema = z.object({
  potentiometers: z.array(z.number().min(0).max(1)).length(2),
  groundedPins: z.array(z.literal(SWITCH_PINS)).max(SWITCH_PINS.length),
})

export type VirtualWiring = z.infer<typeof virtualWiringSchema>

export const AT_REST: VirtualWiring = { potentiometers: [0, 0], groundedPins: [] }

export const deviceCalls = {
  /** The Teensies on USB, and these ports. `devicesChanged` follows when a handshake brings news. */
  list: call(z.object({ ports: z.array(port).max(50) })).returns<Device[]>(),
  status: call(z.object({ port })).returns<BoardStatus>(),
  push: call(
    z.object({
      port,
      patch: patchSchema,
      replace: z.boolean().default(false),
      /** The preset that the patch is, unchanged. */
      origin: z.object({ id: z.string(), version: z.int().optional() }).optional(),
    }),
  ).returns<Pushed & { warnings: string[] }>(),
  pushes: call(z.object({ most: z.int().min(1) })).returns<PushRecord[]>(),
  /** The stored image. */
  pull: call(z.object({ port })).returns<Uint8Array>(),
  record: call(
    z.object({
      port,
      frames: z
        .int()
        .min(1)
        .max(LONGEST_BOARD_RECORDING_S * SAMPLE_RATE),
      held: signals,
      bus: z.enum(BUSES),
    }),
  ).returns<Float32Array[]>(),
  live: call(
    z.object({
      port,
      signals,
      tuning: tuningSchema.optional(),
      wiring: virtualWiringSchema.optional(),
    }),
  ).returns<Telemetry>(),
  /** Drops what was tuned live: the board plays its stored patch again. */
  revert: call(z.object({ port })).returns(),
  fit: call(z.object({ patch: patchSchema, board })).returns<Fitted | null>(),
  installFirmware: call(z.object({ board, port: port.optional() })).returns<Installed>(),
  /** A sketch's files, by their paths in a folder of this name. */
  exportSketch: call(
    z.object({
      patch: patchSchema,
      target: z.enum(SKETCH_TARGETS),
      board,
      name: z.string().max(1000).transform(sketchName),
    }),
  ).returns<{ files: [string, string][]; warnings: string[] }>(),
}

export interface DeviceEvents {
  devicesChanged: null
  pushesChanged: null
}

import { BLOCK, SAMPLE_RATE } from '../engine/constants.ts'

export interface BoardModel {
  label: string
  /** Left for patches above the firmware's first 512 KiB. */
  flashBytes: number
  /** The largest arena that the firmware has. */
  ramBytes: number
  clockHz: number
  /** Its name to arduino-cli. */
  fqbn: string
}

const KIB = 1024
const TEENSY_4 = { ramBytes: 448 * KIB, clockHz: 600e6 }

export const BOARDS = {
  teensy40: {
    ...TEENSY_4,
    label: 'Teensy 4.0',
    flashBytes: 1472 * KIB,
    fqbn: 'teensy:avr:teensy40',
  },
  teensy41: {
    ...TEENSY_4,
    label: 'Teensy 4.1',
    flashBytes: 7424 * KIB,
    fqbn: 'teensy:avr:teensy41',
  },
} as const satisfies Record<string, BoardModel>

export type BoardId = keyof typeof BOARDS

export const BOARD_IDS = Object.keys(BOARDS) as BoardId[]
export const DEFAULT_BOARD: BoardId = 'teensy40'

/** It runs only exported sketches, and shares its name with the 3.1. */
export const TEENSY32_FQBN = 'teensy:avr:teensy31'

export const LONGEST_BOARD_RECORDING_S = 600

export function isBoardId(name: string): name is BoardId {
  return Object.hasOwn(BOARDS, name)
}

export function boardLabel(name: string): string {
  return isBoardId(name) ? BOARDS[name].label : name
}

/** The longest image. The store keeps two sectors for its records. */
export function imageCapacity(board: BoardId): number {
  return BOARDS[board].flashBytes - 8 * KIB
}

export function loadPercent(blockCycles: number, clockHz: number): number {
  return (100 * blockCycles * SAMPLE_RATE) / BLOCK / clockHz
}

export function formatKib(bytes: number): string {
  return `${bytes < 10 * KIB ? (bytes / KIB).toFixed(1) : Math.ceil(bytes / KIB)} KiB`
}

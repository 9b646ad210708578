import { closeSync, constants, fstatSync, openSync, readFileSync, writeSync } from 'node:fs'
import { BOARD_IDS, BOARDS, type BoardId } from '../../src-core/board/boards.ts'
import { UserError } from '../../src-core/errors.ts'
import { withFile } from '../files/file-errors.ts'

/** A virtual board's patch area, byte for byte. */
export interface FlashFile {
  contents: Uint8Array
  write(offset: number, bytes: Uint8Array): void
  close(): void
}

function refuseSize(size: number, board: BoardId): never {
  const other = BOARD_IDS.find((id) => BOARDS[id].flashBytes === size)
  throw new UserError(
    other
      ? `this is the flash of a ${BOARDS[other].label}. Give --board ${other}, or another file.`
      : `this is not the flash of a ${BOARDS[board].label}. Name a new file, and it is made blank.`,
  )
}

/** A missing or empty file becomes erased flash. Any other file of the wrong size is left alone. */
export function openFlashFile(path: string, board: BoardId): FlashFile {
  const { flashBytes } = BOARDS[board]
  return withFile(path, () => {
    const file = openSync(path, constants.O_RDWR | constants.O_CREAT)
    const write = (offset: number, bytes: Uint8Array): void =>
      withFile(path, () => void writeSync(file, bytes, 0, bytes.length, offset))
    try {
      const facts = fstatSync(file)
      if (!facts.isFile() || (facts.size > 0 && facts.size !== flashBytes))
        refuseSize(facts.size, board)
      if (facts.size === 0) write(0, new Uint8Array(flashBytes).fill(0xff))
      return { contents: readFileSync(file), write, close: () => closeSync(file) }
    } catch (error) {
      closeSync(file)
      throw error
    }
  })
}

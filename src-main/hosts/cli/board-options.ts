import { Option } from 'commander'
import { BOARD_IDS, DEFAULT_BOARD } from '../../../src-core/board/boards.ts'

export function boardOption(): Option {
  return new Option('--board <board>', 'the kind of board')
    .choices(BOARD_IDS)
    .default(DEFAULT_BOARD)
}

export function portOption(
  help = 'the board’s serial port, or "virtual" for the window’s virtual board',
): Option {
  return new Option('--port <path>', help).makeOptionMandatory()
}

export function fitOption(): Option {
  return new Option('--fit', 'lighten a patch that is too much for the board')
}

import { InvalidArgumentError, type Command } from 'commander'
import { messageOf } from '../../../src-core/errors.ts'
import type { LogMap } from '../../../src-core/vehicle/logs/log.ts'
import { parseMap } from '../../../src-core/vehicle/logs/map.ts'

export const DRIVE_HELP =
  'a drive CSV, a log, a built-in drive such as full-throttle, or a library drive’s name'

export interface LogFlags {
  vehicle?: string
  dbc?: string
  map?: LogMap
}

function parseMapFlag(text: string, earlier?: LogMap): LogMap {
  try {
    return parseMap(text, earlier)
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error))
  }
}

export function withLogOptions(command: Command, vehicleHelp: string): Command {
  return command
    .option('--vehicle <vehicle>', `a .revvehicle file, or a vehicle’s id or name: ${vehicleHelp}`)
    .option('--dbc <file>', 'describes the frames of a CAN log')
    .option(
      '--map <signals>',
      'a column’s name or number, or MESSAGE.SIGNAL, as in rpm=10,speed=V:mph',
      parseMapFlag,
    )
}

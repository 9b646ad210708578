import type { Command } from 'commander'
import { LONGEST_BOARD_RECORDING_S } from '../../../../src-core/board/boards.ts'
import { runs } from '../action.ts'
import { boardOption, fitOption, portOption } from '../board-options.ts'
import {
  busOption,
  numberFrom,
  outputOption,
  PATCH_HELP,
  setOption,
  withAudioFormatOptions,
} from '../options.ts'

const actions = () => import('../actions/device.ts')
const transfers = () => import('../actions/device-transfers.ts')

export default function addDevice(program: Command): void {
  const device = program.command('device').description('work with a Teensy, real or virtual')

  runs(
    device.command('list').description('list the attached boards'),
    async () => (await actions()).list,
  )

  const status = device
    .command('status')
    .description('say what a board holds')
    .addOption(portOption())
  runs(status, async () => (await actions()).status)

  const push = device
    .command('push')
    .description('compile a patch, send it and verify it')
    .argument('<patch>', PATCH_HELP)
    .addOption(portOption())
    .option('--replace', 'erase the old patch first, where both do not fit')
    .addOption(fitOption())
  runs(push, async () => (await transfers()).push)

  const pull = device
    .command('pull')
    .description('read a board’s patch back')
    .addOption(portOption())
    .addOption(outputOption('the .revpatch file to write'))
  runs(pull, async () => (await transfers()).pull)

  const record = device
    .command('record')
    .description('have a board render its patch from reset, and fetch the samples')
    .addOption(portOption())
    .addOption(outputOption('the audio file to write'))
    .addOption(setOption())
    .option('--duration <seconds>', 'the length', numberFrom(0.001, LONGEST_BOARD_RECORDING_S), 5)
    .addOption(busOption())
  runs(withAudioFormatOptions(record), async () => (await transfers()).record)

  runs(
    device.command('history').description('list the verified pushes, newest first'),
    async () => (await actions()).history,
  )

  const firmware = device
    .command('firmware')
    .description('build the firmware with arduino-cli, upload it and confirm it')
    .addOption(boardOption())
    .option('--port <path>', 'the board’s port, where several are attached')
  runs(firmware, async () => (await actions()).firmware)

  const emulate = device
    .command('emulate')
    .description('run a virtual board on a serial port until stopped')
    .addOption(portOption('the serial port to answer on'))
    .addOption(boardOption())
    .option('--flash <file>', 'keep its flash in this file')
  runs(emulate, async () => (await import('../actions/device-emulate.ts')).emulate)
}

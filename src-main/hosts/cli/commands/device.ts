import type { Command } from 'commander'
import { runs } from '../action.ts'
import { boardOption, portOption } from '../board-options.ts'
import { PATCH_HELP } from '../options.ts'

const actions = () => import('../actions/device.ts')

export default function addDevice(program: Command): void {
  const device = program.command('device').description('work with a Teensy, real or virtual')

  const emulate = device
    .command('emulate')
    .description('run a virtual board on a serial port until stopped')
    .addOption(portOption('the serial port to answer on'))
    .addOption(boardOption())
    .option('--flash <file>', 'keep its flash in this file')
  runs(emulate, async () => (await import('../actions/device-emulate.ts')).emulate)

  const push = device
    .command('push')
    .description('compile a patch, send it and verify it')
    .argument('<patch>', PATCH_HELP)
    .addOption(portOption())
    .option('--replace', 'erase the old patch first, where both do not fit')
  runs(push, async () => (await actions()).push)

  const status = device
    .command('status')
    .description('say what a board holds')
    .addOption(portOption())
  runs(status, async () => (await actions()).status)
}

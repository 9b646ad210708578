import type { Command } from 'commander'
import { runs } from '../action.ts'
import { DRIVE_HELP, withLogOptions } from '../drive-options.ts'
import {
  busOption,
  integerFrom,
  numberFrom,
  outputOption,
  PATCH_HELP,
  setOption,
  withAudioFormatOptions,
} from '../options.ts'

export default function addRender(program: Command): void {
  const command = program
    .command('render')
    .description('render a patch along a drive, or with signals held')
    .argument('<patch>', PATCH_HELP)
    .addOption(outputOption('the audio file to write'))
    .option('--drive <drive>', DRIVE_HELP)
    .addOption(setOption())
    .option('--duration <seconds>', 'default: the drive’s length, or 5', numberFrom(0.001, 86_400))
    .option('--seed <n>', 'in place of the patch’s own', integerFrom(0, 0xffffffff))
    .addOption(busOption())
  withLogOptions(command, 'derives missing signals')
  runs(withAudioFormatOptions(command), async () => (await import('../actions/render.ts')).render)
}

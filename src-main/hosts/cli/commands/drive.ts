import type { Command } from 'commander'
import { runs } from '../action.ts'
import { DRIVE_HELP, withLogOptions } from '../drive-options.ts'
import { outputOption } from '../options.ts'

export default function addDrive(program: Command): void {
  const command = program
    .command('drive')
    .description('convert a log, or simulate a built-in drive, to a drive CSV')
    .argument('<drive>', DRIVE_HELP)
    .addOption(outputOption('the CSV file to write'))
  runs(
    withLogOptions(command, 'derives missing signals (default: electric-car)'),
    async () => (await import('../actions/drive.ts')).drive,
  )
}

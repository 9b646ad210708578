import type { Command } from 'commander'
import { runs } from '../action.ts'
import { boardOption, fitOption } from '../board-options.ts'
import { outputOption, PATCH_HELP } from '../options.ts'

export default function addCompile(program: Command): void {
  const command = program
    .command('compile')
    .description('write the patch image that a board plays')
    .argument('<patch>', PATCH_HELP)
    .addOption(boardOption())
    .addOption(fitOption())
    .addOption(outputOption('the image to write'))
  runs(command, async () => (await import('../actions/compile.ts')).compileImage)
}

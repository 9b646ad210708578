import type { Command } from 'commander'
import { runs } from '../action.ts'
import { outputOption } from '../options.ts'

export default function addDemo(program: Command): void {
  const command = program
    .command('demo')
    .description('synthesise a four-cylinder run-up to try the other commands on')
    .addOption(outputOption('the audio file to write'))
  runs(command, async () => (await import('../actions/demo.ts')).demo)
}

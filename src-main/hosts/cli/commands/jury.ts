import type { Command } from 'commander'
import { runs } from '../action.ts'

export default function addJury(program: Command): void {
  const command = program
    .command('jury')
    .description('listening tests')
    .command('analyze')
    .description('say which sounds differ, from a table of ratings')
    .argument('<csv>', 'rows of participant,sound,attribute,rating')
    .option('--skip-invalid', 'leave out rows with a missing or bad rating, with a warning')
  runs(command, async () => (await import('../actions/jury.ts')).analyze)
}

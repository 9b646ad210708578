import type { Command } from 'commander'
import { runs } from '../action.ts'
import { withEngineOptions } from '../engine-options.ts'
import { outputOption } from '../options.ts'

export default function addTrack(program: Command): void {
  const command = program
    .command('track')
    .description('find an engine’s RPM over time')
    .argument('<audio>', 'the recording')
    .addOption(outputOption('the CSV of time_s,rpm to write'))
  runs(withEngineOptions(command), async () => (await import('../actions/engines.ts')).track)
}

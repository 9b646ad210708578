import type { Command } from 'commander'
import { runs } from '../action.ts'
import { integerFrom } from '../options.ts'

export default function addOpen(program: Command): void {
  const command = program
    .command('open')
    .description('start the workstation')
    .argument('[files...]', 'patches, recordings, logs or MIDI files to open in it')
    .option('--browser', 'use the browser host, not Electron')
    .option('--port <n>', 'the browser host’s port (default: any free one)', integerFrom(0, 65_535))
    .option('--no-launch', 'print the browser host’s address, and open nothing')
  runs(command, async () => (await import('../actions/open.ts')).open)
}

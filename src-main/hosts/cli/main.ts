import { Command } from 'commander'
import { version } from '../../../package.json'

/** Each file adds its command, and loads what does the work only when that command runs. */
const COMMANDS = import.meta.glob<(program: Command) => void>('./commands/*.ts', {
  import: 'default',
  eager: true,
})

// The launcher has been killed.
process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'))
process.channel?.unref()

// A reader such as `head` has had enough.
process.stdout.on('error', () => process.exit())

const program = new Command('revsmith')
  .description('Design how vehicles sound.')
  .version(version)
  .configureOutput({
    outputError: (message, write) => write(message.replace(/^error:/, 'revsmith:')),
  })

for (const addCommand of Object.values(COMMANDS)) addCommand(program)
void program.parseAsync()

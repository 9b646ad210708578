import { Command } from 'commander'
import { version } from '../../../package.json'

/**
 * Each file adds its command, and loads what does the work only when that command runs.
 * A command NAME is added by NAME.ts and NAME-*.ts.
 */
const COMMANDS = import.meta.glob<(program: Command) => void>('./commands/*.ts', {
  import: 'default',
})

/** Help and the suggestions after a typing error need every command. */
function filesFor(name: string | undefined): string[] {
  const all = Object.keys(COMMANDS)
  const own = all.filter((path) => /(\w+)[\w-]*\.ts$/.exec(path)?.[1] === name)
  return own.length > 0 ? own : all
}

// The launcher has been killed.
process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'))
process.channel?.unref()

// A reader such as `head` has had enough. Commands end by running out of work, never by
// `process.exit`, which can wait for ever on a V8 compiler thread that waits for a collection.
process.stdout.on('error', () => undefined)

const program = new Command('revsmith')
  .description('Design how vehicles sound.')
  .version(version)
  .configureOutput({
    outputError: (message, write) => write(message.replace(/^error:/, 'revsmith:')),
  })

void Promise.all(filesFor(process.argv[2]).map((path) => COMMANDS[path]())).then((adders) => {
  for (const addCommand of adders) addCommand(program)
  return program.parseAsync()
})

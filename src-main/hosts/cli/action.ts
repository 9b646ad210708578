import type { Command } from 'commander'
import type { Task } from '../../../src-core/api/call.ts'
import { Cancelled, messageOf } from '../../../src-core/errors.ts'
import type { Workstation } from '../../workstation.ts'

export interface Invocation<Options> {
  /** The positional arguments, in order. */
  args: string[]
  options: Options
  workstation: Workstation
  /** Its signal is aborted by Ctrl-C; its progress draws a bar on a terminal. */
  task: Required<Task>
}

export interface Report {
  json: unknown
  text: string
  warnings?: readonly string[]
  /** For a verdict of "no" that is not an error. */
  failed?: boolean
}

export type Action<Options> = (invocation: Invocation<Options>) => Promise<Report | undefined>

const BAR_WIDTH = 24
const CLEAR_LINE = '\r\x1b[K'

function showOnTerminal(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text)
}

function drawProgress(fraction: number, stage: string): void {
  const bar = '#'.repeat(Math.round(Math.min(1, fraction) * BAR_WIDTH)).padEnd(BAR_WIDTH, '.')
  showOnTerminal(`[${bar}] ${stage}`)
}

/** Names come from files, and must not be able to steer the terminal. */
function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD')
}

function print(report: Report, asJson: boolean): void {
  for (const warning of report.warnings ?? []) console.error(`warning: ${printable(warning)}`)
  console.log(asJson ? JSON.stringify(report.json, null, 2) : printable(report.text))
  if (report.failed) process.exitCode = 1
}

/** Resolves on Ctrl-C or a request to terminate: for commands that run until stopped. */
export function untilStopped({ signal }: Required<Task>): Promise<void> {
  return new Promise((resolve) =>
    signal.aborted ? resolve() : signal.addEventListener('abort', () => resolve()),
  )
}

/** Gives a command its action, `--json`, and the shared handling of output, errors and Ctrl-C. */
export function runs<Options>(command: Command, load: () => Promise<Action<Options>>): void {
  command.option('--json', 'print the result as JSON').action(async () => {
    const controller = new AbortController()
    for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => controller.abort())
    const [action, { Workstation }] = await Promise.all([load(), import('../../workstation.ts')])
    const workstation = new Workstation()
    const options = command.opts<Options & { json?: boolean }>()
    try {
      const task = { signal: controller.signal, progress: drawProgress }
      const report = await action({ args: command.args, options, workstation, task }).finally(() =>
        showOnTerminal(''),
      )
      if (report) print(report, options.json === true)
    } catch (error) {
      console.error(`revsmith: ${printable(messageOf(error))}`)
      process.exitCode = error instanceof Cancelled ? 130 : 1
    } finally {
      await workstation.close()
    }
  })
}

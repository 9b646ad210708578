import type { Command } from 'commander'
import { runs } from '../action.ts'

export default function addInspect(program: Command): void {
  const command = program.command('inspect').description('describe a recording').argument('<audio>')
  runs(command, async () => (await import('../actions/inspect.ts')).inspect)
}

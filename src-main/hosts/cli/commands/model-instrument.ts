import type { Command } from 'commander'
import { runs } from '../action.ts'
import { integerFrom, modelGroup, outputOption } from '../options.ts'
import { withStretchOptions } from '../stretch-options.ts'

export default function addModelInstrument(program: Command): void {
  const command = modelGroup(program)
    .command('instrument')
    .description('an additive instrument from a recorded note’s pitch, partials and decay')
    .argument('<audio>', 'a recording of one note')
    .addOption(outputOption('the .revpatch file to write'))
    .option('--max-partials <n>', 'default: 32', integerFrom(1, 64))
  runs(
    withStretchOptions(command),
    async () => (await import('../actions/model-instrument.ts')).modelInstrument,
  )
}

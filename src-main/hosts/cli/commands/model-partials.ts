import type { Command } from 'commander'
import { runs } from '../action.ts'
import { integerFrom, modelGroup, numberFrom, outputOption } from '../options.ts'
import { withStretchOptions } from '../stretch-options.ts'
import { MAX_PARTIALS } from '../../../../src-core/sms/limits.ts'

export default function addModelPartials(program: Command): void {
  const command = modelGroup(program)
    .command('partials')
    .description('an editable partial bank plus shaped noise, from the steady sound of any machine')
    .argument('<audio>', 'the recording')
    .addOption(outputOption('the .revpatch file to write'))
    .option(
      '--rpm <rpm>',
      'the recorded speed: pitch then follows RPM, not speed',
      numberFrom(1, 200_000),
    )
    .option('--max-partials <n>', 'default: 64', integerFrom(0, MAX_PARTIALS))
  runs(
    withStretchOptions(command),
    async () => (await import('../actions/model-partials.ts')).modelPartials,
  )
}

import type { Command } from 'commander'
import { DEFAULT_MARGIN_DB, MARGIN_RANGE_DB } from '../../../../src-core/regulations/fit/margin.ts'
import { runs } from '../action.ts'
import { numberFrom, outputOption, PATCH_HELP } from '../options.ts'
import { withRuleOptions } from '../rule-options.ts'

export default function addFit(program: Command): void {
  const command = program
    .command('fit')
    .description('make the smallest change to a patch that passes the rules')
    .argument('<patch>', PATCH_HELP)
    .addOption(outputOption('the patch to write'))
    .option(
      '--margin <dB>',
      'to keep from every level limit',
      numberFrom(...MARGIN_RANGE_DB),
      DEFAULT_MARGIN_DB,
    )
  runs(withRuleOptions(command), async () => (await import('../actions/fit.ts')).fit)
}

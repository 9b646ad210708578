import type { Command } from 'commander'
import { HIGHEST_ORDER } from '../../../../src-core/rpm/limits.ts'
import { runs } from '../action.ts'
import { withEngineOptions } from '../engine-options.ts'
import { modelGroup, numberFrom, outputOption } from '../options.ts'

const DESCRIPTIONS = {
  orders: 'a drivable engine of orders and noise, which can be edited on a map',
  grains: 'a drivable engine of recorded cycles, which keeps their rasp',
}

export default function addEngineModels(program: Command): void {
  for (const type of ['orders', 'grains'] as const) {
    const command = modelGroup(program)
      .command(type)
      .description(DESCRIPTIONS[type])
      .argument(
        '<audio...>',
        'run-ups, or steady recordings as FILE@RPM, or FILE@RPM:off if off load',
      )
      .addOption(outputOption('the .revpatch file to write'))
    withEngineOptions(command).option(
      '--max-order <n>',
      type === 'orders'
        ? 'the highest order to keep; the rest becomes noise'
        : 'has no effect: grains keep every order',
      numberFrom(0.5, HIGHEST_ORDER),
    )
    runs(command, async () => (await import('../actions/engines.ts')).modelEngine(type))
  }
}

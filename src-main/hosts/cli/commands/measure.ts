import { Option, type Command } from 'commander'
import { PASS_BY_RANGE_KMH } from '../../../../src-core/acoustic-path/limits.ts'
import { MAX_CYLINDERS } from '../../../../src-core/rpm/limits.ts'
import { runs } from '../action.ts'
import { DRIVE_HELP, withLogOptions } from '../drive-options.ts'
import { withBackgroundOptions, withListeningOptions } from '../listening-options.ts'
import { busOption, channelOption, integerFrom, numberFrom, setOption } from '../options.ts'

export default function addMeasure(program: Command): void {
  const command = program
    .command('measure')
    .description('measure levels and sound quality')
    .argument('<audio...>', 'recordings, or patches to render; several are measured in parallel')
    .addOption(channelOption())
  withListeningOptions(command)
    .option('--cabin <file>', 'the response for the interior bus, in the same forms')
    .addOption(busOption())
    .addOption(
      new Option('--field <field>', 'for loudness').choices(['free', 'diffuse']).default('free'),
    )
    .option('--drive <drive>', `what the vehicle does: ${DRIVE_HELP}`)
    .addOption(setOption())
    .option('--cylinders <n>', 'find a recording’s RPM in its sound', integerFrom(1, MAX_CYLINDERS))
    .option(
      '--duration <seconds>',
      'of a patch; default: the drive’s, or 5',
      numberFrom(0.001, 86_400),
    )
    .option('--pass-by <kmh>', 'hear it drive past', numberFrom(...PASS_BY_RANGE_KMH))
    .option('--csv <file>', 'write the meters’ readings over time')
    .option('--step <seconds>', 'between the CSV’s rows', numberFrom(0.002, 60))
  withLogOptions(withBackgroundOptions(command), 'derives a patch’s missing signals')
  runs(command, async () => (await import('../actions/measure.ts')).measure)
}

import { Option, type Command } from 'commander'
import {
  BASE_ORDER_RANGE,
  MAX_CYLINDERS,
  PULSES_RANGE,
  TOP_RPM,
} from '../../../src-core/rpm/limits.ts'
import { channelOption, integerFrom, numberFrom } from './options.ts'

export interface EngineOptions {
  output: string
  channel: number
  cylinders?: number
  strokes: '2' | '4'
  baseOrder?: number
  minRpm?: number
  maxRpm?: number
  rpmTrace?: string
  map?: string
  tachoChannel?: number
  pulsesPerTurn?: number
  fullScaleRpm?: number
}

/** What the engine is, and where its RPM comes from. */
export function withEngineOptions(command: Command): Command {
  const rpm = numberFrom(1, TOP_RPM)
  return command
    .option('--cylinders <n>', 'the number of cylinders', integerFrom(1, MAX_CYLINDERS))
    .addOption(new Option('--strokes <n>', 'strokes in a cycle').choices(['2', '4']).default('4'))
    .addOption(
      new Option(
        '--base-order <n>',
        'for a motor or turbine: its lowest tone, as a multiple of the shaft’s speed',
      )
        .argParser(numberFrom(...BASE_ORDER_RANGE))
        .conflicts(['cylinders', 'strokes']),
    )
    .addOption(channelOption())
    .option('--min-rpm <rpm>', 'the lowest speed to look for', rpm)
    .option('--max-rpm <rpm>', 'the highest speed to look for', rpm)
    .addOption(
      new Option(
        '--rpm-trace <csv>',
        'take the RPM from a table of time_s,rpm, or a log',
      ).conflicts('tachoChannel'),
    )
    .option('--map <columns>', 'the table’s columns, by name or number, as in time=1,rpm=10')
    .option('--tacho-channel <n>', 'take the RPM from this channel', integerFrom(1, 1024))
    .addOption(
      new Option('--pulses-per-turn <n>', 'the tachometer gives pulses; without this, a level')
        .argParser(numberFrom(...PULSES_RANGE))
        .conflicts('fullScaleRpm'),
    )
    .option(
      '--full-scale-rpm <rpm>',
      'the RPM at a level of 1; found from the sound if left out',
      numberFrom(0.001, 1e8),
    )
}

import type { Command } from 'commander'
import type { TimeRange } from '../../../src-core/dsp/time-range.ts'
import type { SoundFile } from '../../media/audio-file.ts'
import { channelOption, numberFrom } from './options.ts'

export interface StretchOptions {
  channel: number
  start?: number
  end?: number
}

export function withStretchOptions(command: Command): Command {
  return command
    .addOption(channelOption())
    .option('--start <seconds>', 'leave out what comes before', numberFrom(0, 1e6))
    .option('--end <seconds>', 'leave out what comes after', numberFrom(0, 1e6))
}

export function stretchOf(
  path: string,
  { channel, start, end }: StretchOptions,
): { sound: SoundFile; range: TimeRange } {
  return { sound: { path, name: path, channel: channel - 1 }, range: { startS: start, endS: end } }
}

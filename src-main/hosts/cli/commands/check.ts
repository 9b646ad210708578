import { InvalidArgumentError, type Command } from 'commander'
import type { Motion } from '../../../../src-core/regulations/steady.ts'
import { runs } from '../action.ts'
import { channelOption, integerFrom, numberFrom, PATCH_HELP } from '../options.ts'
import { withRuleOptions } from '../rule-options.ts'

export type RecordingFlag = Motion & { path: string }

function parseRecording(text: string, earlier: RecordingFlag[] = []): RecordingFlag[] {
  const [, speed, path] = /^([^=]+)=(.+)$/s.exec(text) ?? []
  if (!path) throw new InvalidArgumentError('Write it as 10=run.wav or reverse=run.wav.')
  const reverse = speed.trim().toLowerCase() === 'reverse'
  return [...earlier, { path, reverse, speedKmh: reverse ? 0 : numberFrom(0, 100)(speed) }]
}

export default function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description(
      'pre-check a patch, or recordings from a track, against the rules; exits 1 on a fail',
    )
    .argument('[patch]', PATCH_HELP)
  withRuleOptions(command)
    .option('--moving', 'drive up to the microphone, in place of standing at it')
    .option('--runs <n>', 'average this many, each with its own seed', integerFrom(1, 16))
    .option('--seed <n>', 'in place of the patch’s own', integerFrom(0, 0xffffffff))
    .option(
      '--recording <kmh=file>',
      'a run in place of a patch, as in 10=a.wav or reverse=b.wav; repeat it',
      parseRecording,
    )
    .option('--ambient <file>', 'a recording of the track with no vehicle, to correct the runs by')
    .addOption(channelOption())
    .option('--both-sides', 'the recordings’ next channel is the microphone on the other side')
    .option('--report <file>', 'write a printable HTML report')
  runs(command, async () => (await import('../actions/check.ts')).check)
}

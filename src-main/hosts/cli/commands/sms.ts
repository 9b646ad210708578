import type { Command } from 'commander'
import { SMS_LIMITS } from '../../../../src-core/sms/limits.ts'
import { runs } from '../action.ts'
import { integerFrom, numberFrom } from '../options.ts'
import { withStretchOptions } from '../stretch-options.ts'

function within(name: keyof typeof SMS_LIMITS, parser = numberFrom): (text: string) => number {
  return parser(SMS_LIMITS[name].min, SMS_LIMITS[name].max)
}

export default function addSms(program: Command): void {
  const command = program
    .command('sms')
    .description('split a recording into sines and noise, and resynthesise it')
    .argument('<audio>', 'the recording')
    .requiredOption(
      '--out <folder>',
      'for sines.wav, residual.wav, stochastic.wav and resynthesis.wav',
    )
    .option('--window <ms>', 'default: chosen from the recording', within('windowMs'))
    .option(
      '--threshold <db>',
      'the weakest partial; default: 90 dB under the peak',
      within('thresholdDb'),
    )
    .option(
      '--max-tracks <n>',
      'the most partials at one time; default: 150',
      within('maxTracks', integerFrom),
    )
    .option(
      '--min-duration <ms>',
      'the shortest track; default: 1.25 windows',
      within('minDurationMs'),
    )
    .option('--transpose <semitones>', 'move the partials', within('transposeSt'))
    .option('--stretch <ratio>', 'multiply the length, and keep the pitch', within('stretch'))
    .option('--morph <audio>', 'a second recording to morph towards')
    .option('--morph-amount <percent>', 'default: 50', within('morphPct'))
  runs(withStretchOptions(command), async () => (await import('../actions/sms.ts')).sms)
}

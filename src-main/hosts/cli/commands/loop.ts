import type { Command } from 'commander'
import { LOOP_LENGTH } from '../../../../src-core/loops/limits.ts'
import { runs } from '../action.ts'
import { numberFrom, outputOption, withAudioFormatOptions } from '../options.ts'
import { withStretchOptions } from '../stretch-options.ts'

export default function addLoop(program: Command): void {
  const command = program
    .command('loop')
    .description('cut a click-free loop from the steadiest part of a recording')
    .argument('<audio>', 'the recording')
    .addOption(outputOption('the audio file to write; a WAV carries its loop points'))
    .option(
      '--length <seconds>',
      'met to within 10 %; default: as long as the sound is steady, up to 5',
      numberFrom(LOOP_LENGTH.min, LOOP_LENGTH.max),
    )
    .option('--all-channels', 'keep every channel, cut where --channel suggests')
  runs(
    withAudioFormatOptions(withStretchOptions(command)),
    async () => (await import('../actions/loop.ts')).loop,
  )
}

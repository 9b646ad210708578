import type { Command } from 'commander'
import { runs } from '../action.ts'
import { outputOption, withAudioFormatOptions } from '../options.ts'

export default function addMidi(program: Command): void {
  const command = program
    .command('midi')
    .description('play a MIDI file on the built-in instruments')
    .argument('<file>', 'a Standard MIDI File of format 0 or 1')
    .addOption(outputOption('the audio file to write'))
    .option(
      '--instrument <programs=patch>',
      'play programs (41, 1-8, all or drums) on another patch; may be repeated',
      (text, earlier: string[] = []) => [...earlier, text],
    )
  runs(withAudioFormatOptions(command), async () => (await import('../actions/midi.ts')).midi)
}

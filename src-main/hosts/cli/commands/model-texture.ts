import type { Command } from 'commander'
import { runs } from '../action.ts'
import { channelOption, modelGroup, outputOption } from '../options.ts'

export default function addModelTexture(program: Command): void {
  const command = modelGroup(program)
    .command('texture')
    .description('a granular patch that rises an octave from rest to 200 km/h')
    .argument('<audio...>', 'one to three recordings')
    .addOption(outputOption('the .revpatch file to write'))
    .addOption(channelOption())
  runs(command, async () => (await import('../actions/model-texture.ts')).modelTexture)
}

import type { Command } from 'commander'
import { runs } from '../action.ts'
import { outputOption, PATCH_HELP } from '../options.ts'

const actions = () => import('../actions/library.ts')

export default function addLibrary(program: Command): void {
  const library = program.command('library').description('list, save and export presets')

  runs(
    library.command('list').description('list factory and user presets'),
    async () => (await actions()).list,
  )

  const add = library
    .command('add')
    .description('save a preset, or its next version')
    .argument('<patch>', PATCH_HELP)
    .option('--name <name>', 'in place of the patch’s own')
  runs(add, async () => (await actions()).add)

  const write = library
    .command('export')
    .description('write a preset to a file')
    .argument('<name>')
    .addOption(outputOption('the .revpatch file to write'))
  runs(write, async () => (await actions()).exportPreset)
}

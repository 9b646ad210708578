import type { Command } from 'commander'
import { runs } from '../action.ts'
import { outputOption, PATCH_HELP } from '../options.ts'

const actions = () => import('../actions/library.ts')
const upkeep = () => import('../actions/library-upkeep.ts')

export default function addLibrary(program: Command): void {
  const library = program.command('library').description('presets, backups and checks')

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

  const backup = library
    .command('backup')
    .description('write the whole library to one file')
    .argument('<file>')
  runs(backup, async () => (await upkeep()).backup)

  const restore = library
    .command('restore')
    .description('replace the library with a backup, keeping a copy of it')
    .argument('<file>')
  runs(restore, async () => (await upkeep()).restore)

  runs(
    library
      .command('verify')
      .description('check the database, every preset version and every audio file'),
    async () => (await upkeep()).verify,
  )
}

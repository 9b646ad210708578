import { Option, type Command } from 'commander'
import { basename } from 'node:path'
import { runs } from '../action.ts'
import type { ExportTarget } from '../export-target.ts'
import { PATCH_HELP } from '../options.ts'

const TARGETS = new Map(
  Object.entries(
    import.meta.glob<ExportTarget>('../export-targets/*.ts', { import: 'default', eager: true }),
  ).map(([path, target]) => [basename(path, '.ts'), target]),
)

export default function addExport(program: Command): void {
  const descriptions = [...TARGETS].map(([name, { description }]) => `${name}: ${description}`)
  const command = program
    .command('export')
    .description('write a patch in a form that plays without Revsmith')
    .argument('<patch>', PATCH_HELP)
    .addOption(
      new Option('--target <target>', descriptions.join('; '))
        .choices([...TARGETS.keys()])
        .makeOptionMandatory(),
    )
    .requiredOption('--out <folder>', 'the folder to write, which is made if it is missing')
  const options = [...TARGETS.values()].flatMap((target) => target.options?.() ?? [])
  for (const option of new Map(options.map((each) => [each.name(), each])).values())
    command.addOption(option)
  runs(command, async () => (await import('../actions/export.ts')).exportTo(TARGETS))
}

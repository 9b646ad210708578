// Writes docs/nodes.md from the node declarations.
import { format, resolveConfig } from 'prettier'
import { NODE_TYPES } from '../src-core/nodes/catalogue.ts'
import {
  NODE_GROUPS,
  type NodeDeclaration,
  type ParamDeclaration,
} from '../src-core/nodes/declaration.ts'
import { UNBOUNDED } from '../src-core/nodes/useful-range.ts'
import { SIGNALS } from '../src-core/vehicle/signals.ts'
import { ROOT, writeIfChanged } from './files.ts'

export const REFERENCE_PATH = 'docs/nodes.md'

const INTRODUCTION = `# Nodes

\`npx node build/node-reference.ts\` writes this page from the declarations in \`src-core/nodes\`. Names in \`code\` are those of a \`.revpatch\` file.

- **Audio** is 44,100 samples a second. Wires that meet in one audio input add up.
- A **control** is one value for each block of 128 samples (2.9 ms), so no envelope stage or trigger is shorter than that. Any parameter can take a control wire, or follow a vehicle signal through a curve. It is held within its range.
- A **trigger** is a control that is on while above zero. Its value as it comes on is the velocity.
- **Notes** go from a Sequence to a Note node. See [chimes and instruments](chimes.md).
- A level of −96 dB is silence. Changing a parameter makes no click; changing a choice fades to a new copy of the node.`

function table(head: string[], rows: string[][]): string[] {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  return rows.length > 0 ? [lines.join('\n')] : []
}

function figure(value: number): string {
  return String(Number(value.toPrecision(5))).replace('-', '−')
}

function rangeOf({ min, max, unit, socket }: ParamDeclaration): string {
  if (socket === 'trigger' || socket === 'notes') return socket
  if (max < UNBOUNDED) return `${figure(min)} to ${figure(max)} ${unit}`.trim()
  return min > -UNBOUNDED ? `from ${figure(min)}` : 'any'
}

function portsOf(title: string, ports: NodeDeclaration['outputs']): string[] {
  const named = Object.entries(ports).map(([name, { kind }]) => `\`${name}\` (${kind})`)
  return named.length > 0 ? [`${title}: ${named.join(', ')}.`] : []
}

function section({
  type,
  label,
  help,
  inputs,
  outputs,
  params,
  options,
  audio,
  data,
}: NodeDeclaration): string[] {
  const facts = [
    `Type \`${type}\`.`,
    ...portsOf('In', inputs),
    ...portsOf('Out', outputs),
    ...(audio ? [`It plays a recording of ${audio.fewestSamples} samples or more.`] : []),
    ...(data ? ['It holds a table, edited in the inspector.'] : []),
  ]
  return [
    `### ${label}`,
    help,
    facts.join(' '),
    ...table(
      ['Parameter', 'Name', 'Range', 'Default', 'Meaning'],
      Object.entries(params).map(([name, param]) => [
        param.label,
        `\`${name}\``,
        rangeOf(param),
        param.follows ? `follows ${SIGNALS[param.follows.signal].label}` : figure(param.initial),
        param.help,
      ]),
    ),
    ...Object.entries(options).map(([name, option]) => {
      const choices = Object.entries(option.choices).map(
        ([choice, text]) => `${text} (\`${choice}\`)`,
      )
      return `**${option.label}** (\`${name}\`): ${choices.join(', ')}. ${option.help}`
    }),
  ]
}

export async function nodeReference(): Promise<string> {
  const groups = NODE_GROUPS.map((group) => ({
    group,
    types: NODE_TYPES.filter((type) => type.group === group).sort((a, b) =>
      a.label.localeCompare(b.label, 'en'),
    ),
  }))
  const link = ({ label }: NodeDeclaration): string =>
    `[${label}](#${label
      .toLowerCase()
      .replaceAll(' ', '-')
      .replace(/[^\w-]/g, '')})`
  const text = [
    INTRODUCTION,
    ...groups.map(({ group, types }) => `**${group}:** ${types.map(link).join(', ')}`),
    ...groups.flatMap(({ group, types }) => [
      `## ${group === 'Output' ? 'Outputs' : group}`,
      ...types.flatMap(section),
    ]),
  ].join('\n\n')
  return format(text, { ...(await resolveConfig(`${ROOT}/${REFERENCE_PATH}`)), parser: 'markdown' })
}

if (import.meta.main) writeIfChanged(REFERENCE_PATH, await nodeReference())

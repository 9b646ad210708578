import { crc32OfText } from '../../src-core/checksum.ts'
import { BLOCK, SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import type { NodeDeclaration } from '../../src-core/nodes/declaration.ts'
import {
  INPUT_NAMES,
  INPUTS,
  RATES,
  SIGNAL_NAMES,
  SIGNAL_SLOTS,
  SIGNALS,
} from '../../src-core/vehicle/signals.ts'
import { constantName, floatLiteral, header, NOTICE } from './c-text.ts'

function enumeration(prefix: string[], items: object): string[] {
  const names = Object.keys(items).map((name) => constantName(...prefix, name))
  return names.length > 0 ? [`enum { ${names.join(', ')} };`] : []
}

function range({ min, max, initial }: { min: number; max: number; initial: number }): string {
  return `{${[min, max, initial].map(floatLiteral).join(', ')}}`
}

export function signalIdsHeader(): string {
  return header('signal-ids', [
    `#define RS_INPUT_COUNT ${INPUT_NAMES.length}`,
    `#define RS_SIGNAL_SLOTS ${SIGNAL_SLOTS}u`,
    `#define RS_SIGNAL_SLOT_LIST {${SIGNAL_NAMES.map((name) => SIGNALS[name].slot).join(', ')}}`,
    `enum { ${SIGNAL_NAMES.map((name) => `${constantName('rsSlot', name)} = ${SIGNALS[name].slot}`).join(', ')} };`,
  ])
}

export function nodeIdsHeader(types: readonly NodeDeclaration[]): string {
  const most = (part: 'params' | 'options'): number =>
    Math.max(...types.map((type) => Object.keys(type[part]).length))
  return header('node-ids', [
    `#define RS_NODE_TYPE_COUNT ${types.length}`,
    `#define RS_MAX_PARAMS ${most('params')}`,
    `#define RS_MAX_OPTIONS ${most('options')}`,
    ...types.flatMap(({ type, inputs, outputs, params, options }) => [
      '',
      ...enumeration([type, 'in'], inputs),
      ...enumeration([type, 'out'], outputs),
      ...enumeration([type], params),
      ...enumeration([type, 'option'], options),
      ...Object.entries(options).flatMap(([name, { choices }]) =>
        enumeration([type, name], choices),
      ),
    ]),
  ])
}

function kernelName({ type }: NodeDeclaration): string {
  return `rs_kernel_${type.replaceAll('-', '_')}`
}

function nodeTypeRow(declaration: NodeDeclaration): string {
  const { type, inputs, outputs, params, options } = declaration
  const array = (of: string, items: string[]): string =>
    items.length > 0 ? `(const ${of}[]){${items.join(', ')}}` : 'NULL'
  const fields = [
    `${crc32OfText(type)}u`,
    `&${kernelName(declaration)}`,
    array('RsRange', Object.values(params).map(range)),
    array(
      'uint8_t',
      Object.values(options).map(({ choices }) => `${Object.keys(choices).length}`),
    ),
    ...[inputs, outputs, params, options].map((part) => Object.keys(part).length),
    Object.values(outputs).reduce(
      (bits, { kind }, index) => bits | (kind === 'audio' ? 1 << index : 0),
      0,
    ),
  ]
  return `  {${fields.join(', ')}},`
}

export function catalogueSource(types: readonly NodeDeclaration[]): string {
  const signalRows = INPUT_NAMES.map((name) => {
    const input = INPUTS[name]
    const rate = Object.values(RATES).find(({ of }) => of === name)
    const smoothing = 1 - Math.exp(-BLOCK / SAMPLE_RATE / input.smoothingS)
    return `  {${range(input)}, ${floatLiteral(smoothing)}, ${floatLiteral(rate?.scale ?? 0)}, ${rate?.slot ?? -1}},`
  })
  return [
    NOTICE,
    '#include "../catalogue.h"',
    ...types.map((type) => `extern const RsKernel ${kernelName(type)};`),
    'const RsNodeType RS_NODE_TYPES[RS_NODE_TYPE_COUNT] = {',
    ...types.map(nodeTypeRow),
    '};',
    'const RsSignalType RS_SIGNAL_TYPES[RS_INPUT_COUNT] = {',
    ...signalRows,
    '};',
    '',
  ].join('\n')
}

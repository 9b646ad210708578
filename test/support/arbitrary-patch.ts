import fc from 'fast-check'
import { UserError } from '../../src-core/errors.ts'
import { nodeType } from '../../src-core/nodes/catalogue.ts'
import * as edits from '../../src-core/patch/edits.ts'
import { wireKey } from '../../src-core/patch/schema.ts'
import { valueAt } from '../../src-core/quantity.ts'
import { PALETTE_TYPES } from './node-examples.ts'
import { buildPatch } from './patches.ts'
import { pcm16, sine } from './sound.ts'

const AUDIO = { name: 'tone "ü".wav', samples: pcm16(sine(300, 0.5, 0.5)) }

const pick = (items, number) => items[number % items.length]

const EDITS = {
  add(patch, a) {
    const { type, audio } = pick(PALETTE_TYPES, a)
    const id = edits.unusedNodeId(patch, type)
    const added = edits.addNode(patch, edits.createNode(type, id))
    return audio ? edits.setAudio(added, id, AUDIO) : added
  },
  wire(patch, a, b, c) {
    const [from, to] = [pick(patch.nodes, a), pick(patch.nodes, b)]
    const { inputs, params } = nodeType(to.type)
    const [output] = Object.entries(nodeType(from.type).outputs)
    const port = pick(Object.keys(output?.[1].kind === 'audio' ? inputs : params), c)
    return edits.connect(patch, {
      from: { node: from.id, port: output?.[0] ?? 'none' },
      to: { node: to.id, port: port ?? 'none' },
    })
  },
  set(patch, a, b, c) {
    const node = pick(patch.nodes, a)
    const param = pick(Object.entries(nodeType(node.type).params), b)
    return param
      ? edits.setParam(patch, node.id, param[0], valueAt((c % 101) / 100, param[1]) + 0)
      : patch
  },
  remove: (patch, a) =>
    edits.removeNodes(
      patch,
      [pick(patch.nodes, a).id].filter((id) => id !== 'out'),
    ),
  unwire: (patch, a) =>
    patch.wires.length > 0 ? edits.disconnect(patch, [wireKey(pick(patch.wires, a))]) : patch,
}

const NAMES = [
  'add',
  'add',
  'add',
  'wire',
  'wire',
  'wire',
  'wire',
  'wire',
  'wire',
  'set',
  'set',
  'remove',
  'unwire',
]

/** A function from patch to patch. An edit that is refused leaves the patch as it was. */
export const arbitraryEdit = fc
  .tuple(fc.constantFrom(...NAMES), fc.nat(999), fc.nat(999), fc.nat(999))
  .map(([name, ...numbers]) => (patch) => {
    try {
      return EDITS[name](patch, ...numbers)
    } catch (error) {
      if (error instanceof UserError) return patch
      throw error
    }
  })

export const STARTING_PATCH = buildPatch({ tone: { type: 'oscillator' } }, ['tone > out'])

export const arbitraryPatch = fc
  .array(arbitraryEdit, { maxLength: 60, size: 'max' })
  .map((list) => list.reduce((patch, edit) => edit(patch), STARTING_PATCH))

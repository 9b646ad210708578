import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { aligned, distributed } from '../../../src-core/patch/align.ts'
import { findNode, setAudio } from '../../../src-core/patch/edits.ts'
import { parsePatch } from '../../../src-core/patch/file.ts'
import { extractFragment, insertFragment } from '../../../src-core/patch/fragment.ts'
import { foldGroup, toggleKnob, unfoldGroup } from '../../../src-core/patch/groups.ts'
import {
  boxesInView,
  encloses,
  isComment,
  moveItems,
  removeItems,
} from '../../../src-core/patch/items.ts'
import { autoLayout } from '../../../src-core/patch/layout.ts'
import { searchNodes } from '../../../src-core/patch/node-search.ts'
import { nearestFreePlace } from '../../../src-core/patch/placement.ts'
import { wireKey } from '../../../src-core/patch/schema.ts'
import { spliceIntoWire } from '../../../src-core/patch/splice.ts'
import { keysOf, twoTones } from '../../support/editor.ts'
import { ROOT } from '../../support/files.ts'
import { buildPatch, renderPatch, wire } from '../../support/patches.ts'

const ORIGIN = { x: 0, y: 0 }
const wiresOf = (patch) => patch.wires.map(wireKey).sort()
const folded = () =>
  toggleKnob(foldGroup(twoTones(), ['low', 'gain'], 'g'), 'g', { node: 'gain', param: 'gainDb' })

describe('groups', () => {
  it('sound the same, and unfold where they have been moved to', () => {
    expect(renderPatch(folded(), 0.05)).toEqual(renderPatch(twoTones(), 0.05))
    const { patch } = unfoldGroup(
      moveItems(folded(), new Map([['group:g', { x: 10, y: 500 }]])),
      'g',
    )
    expect(findNode(patch, 'gain')).toMatchObject({ x: 310, y: 500, group: undefined })
    expect(patch.groups).toEqual([])
  })

  it('merge with their knobs, and go with their last node', () => {
    const merged = foldGroup(folded(), ['group:g', 'high'], 'h')
    expect(merged.groups).toMatchObject([{ id: 'h', knobs: [{ node: 'gain' }] }])
    expect(boxesInView(merged, 'h').map(({ id }) => id)).toEqual(['low', 'high', 'gain'])
    expect(removeItems(merged, ['low', 'high', 'gain']).groups).toEqual([])
  })
})

describe('pasting', () => {
  it('gives a copied group new ids, its own wires and its own knobs', () => {
    const { patch, items } = insertFragment(
      folded(),
      extractFragment(folded(), ['group:g']),
      ORIGIN,
    )
    expect(items).toEqual(['group:g-1'])
    expect(wiresOf(patch)).toEqual(
      keysOf('low > gain', 'gain > out', 'high > out', 'low-1 > gain-1'),
    )
    expect(patch.groups[1].knobs).toEqual([{ node: 'gain-1', param: 'gainDb' }])
  })

  it('keeps apart two recordings that have one key, and holds a shared one once', () => {
    const withKey = (value) => {
      const patch = setAudio(buildPatch({ voice: { type: 'granular' } }, []), 'voice', {
        name: 'a',
        samples: new Int16Array(4096).fill(value),
      })
      return {
        ...patch,
        nodes: [{ ...findNode(patch, 'voice'), audio: 'bell' }],
        audio: { bell: Object.values(patch.audio)[0] },
      }
    }
    const { patch } = insertFragment(withKey(1), withKey(2), ORIGIN)
    expect(patch.nodes.map(({ audio }) => patch.audio[audio].samples[0])).toEqual([1, 2])
    expect(Object.keys(insertFragment(withKey(1), withKey(1), ORIGIN).patch.audio)).toEqual([
      'bell',
    ])
  })

  it('keeps a copy under its macro, or at the value it was heard at in another patch', () => {
    const targets = [{ node: 'low', param: 'frequencyHz', amount: 1, scaling: 'octaves' }]
    const source = { ...twoTones(), macros: [{ id: 'm', label: 'Pitch', valuePct: 100, targets }] }
    const fragment = extractFragment(source, ['low'])
    expect(
      insertFragment(source, fragment, ORIGIN).patch.macros[0].targets.map(({ node }) => node),
    ).toEqual(['low', 'low-1'])
    expect(
      findNode(insertFragment(twoTones(), fragment, ORIGIN).patch, 'low-1').params.frequencyHz,
    ).toBe(400)
  })
})

it('splices a node into a wire, makes room after it, and refuses one that does not fit', () => {
  const patch = twoTones({ delay: { type: 'delay', x: 220 }, lfo: { type: 'lfo' } })
  const spliced = spliceIntoWire(patch, 'delay', wire('low > gain'))
  expect(wiresOf(spliced)).toEqual(
    keysOf('low > delay', 'delay > gain', 'gain > out', 'high > out'),
  )
  expect(['low', 'gain', 'out'].map((id) => findNode(spliced, id).x)).toEqual([0, 440, 780])
  expect(() => spliceIntoWire(patch, 'lfo', wire('low > gain'))).toThrow(/LFO has no free input/)
})

it('makes room before a node that is dropped over the start of its wire', () => {
  const patch = twoTones({ delay: { type: 'delay', x: 100 } })
  expect(findNode(spliceIntoWire(patch, 'delay', wire('low > gain')), 'low').x).toBe(-120)
})

it('puts a new node beside the one that is in its way, and then on the other side', () => {
  const nodes = { out: { type: 'output', ...ORIGIN } }
  const left = nearestFreePlace(buildPatch(nodes, []), ORIGIN)
  const right = nearestFreePlace(buildPatch({ ...nodes, a: { type: 'gain', ...left } }, []), ORIGIN)
  expect([left, right]).toEqual([-220, 220].map((x) => ({ x, y: 0 })))
})

it('aligns edges and centres, and evens out gaps', () => {
  const boxes = [
    ['a', 0, 100],
    ['b', 110, 40],
    ['c', 400, 100],
  ].map(([id, x, width]) => ({ id, x, y: 7, width, height: 10 }))
  const lefts = (places) => boxes.map(({ id }) => places.get(id).x)
  expect(lefts(aligned(boxes, 'x', 1))).toEqual([400, 460, 400])
  expect(lefts(aligned(boxes, 'x', 0.5))).toEqual([200, 230, 200])
  expect(lefts(distributed(boxes, 'x'))).toEqual([0, 230, 400])
})

it('lays every factory preset out with no overlap, and each frame still round its nodes', () => {
  const overlap = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
  const framing = (boxes) =>
    boxes
      .filter(({ id }) => !isComment(id))
      .map((box) => boxes.find((frame) => isComment(frame.id) && encloses(frame, box))?.id)
  const folder = join(ROOT, 'resources/presets')
  for (const name of readdirSync(folder).filter((file) => file.endsWith('.revpatch'))) {
    const patch = parsePatch(readFileSync(join(folder, name), 'utf8'))
    const boxes = boxesInView(autoLayout(patch))
    const nodes = boxes.filter(({ id }) => !isComment(id))
    expect(
      nodes.filter((a) => nodes.some((b) => a !== b && overlap(a, b))),
      name,
    ).toEqual([])
    expect(framing(boxes), name).toEqual(framing(boxesInView(patch)))
  }
})

it('lays a chain out from left to right', () => {
  const patch = autoLayout(moveItems(twoTones(), new Map([['out', { x: -900, y: 0 }]])))
  const [low, gain, out] = ['low', 'gain', 'out'].map((id) => findNode(patch, id).x)
  expect(Math.min(gain - low, out - gain)).toBeGreaterThan(180)
})

it.each([
  ['osc', 'oscillator', {}],
  ['saw', 'oscillator', { wave: 'saw' }],
  ['FILTER', 'filter', {}],
  ['ring mod', 'ring-modulator', {}],
  ['throttle', 'signal', { signal: 'throttle' }],
  ['echo', 'delay', {}],
])('finds "%s"', (words, type, options) => {
  const [first] = searchNodes(words)
  expect([first.type.type, first.options]).toEqual([type, options])
})

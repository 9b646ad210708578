import { describe, expect, it } from 'vitest'
import { NODE_TYPES } from '../../../src-core/nodes/catalogue.ts'
import { aligned, distributed } from '../../../src-core/patch/align.ts'
import { findNode, setAudio } from '../../../src-core/patch/edits.ts'
import { extractFragment, insertFragment } from '../../../src-core/patch/fragment.ts'
import {
  foldGroup,
  toggleKnob,
  unfoldGroup,
  unfoldGroups,
  updateGroup,
} from '../../../src-core/patch/groups.ts'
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
import {
  factoryPresetIds,
  readFactoryPreset,
  readWithoutAudio,
} from '../../../src-main/library/factory-presets.ts'
import { keysOf, twoTones } from '../../support/editor.ts'
import { buildPatch, renderPatch, wire } from '../../support/patches.ts'
import { overlapping, tangles } from '../../support/tangles.ts'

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

  it('make room for their nodes as they unfold or merge', () => {
    const { patch } = readFactoryPreset('moto-final')
    expect(overlapping(unfoldGroups(patch, patch.groups).patch)).toEqual([])
    const merged = foldGroup(patch, ['mix', 'group:tones', 'group:turbine'], 'all')
    expect(overlapping(merged, 'all')).toEqual([])
    expect(findNode(merged, 'speed')).toEqual(findNode(patch, 'speed'))
    expect(renderPatch(merged, 0.05)).toEqual(renderPatch(patch, 0.05))
  })

  it('keep an instrument’s voices when nodes join it, and never merge two instruments', () => {
    const { patch } = readFactoryPreset('chime-set')
    const [first, second] = patch.groups.map(({ id }) => `group:${id}`)
    const three = updateGroup(patch, patch.groups[0].id, () => ({ voices: 3 }))
    expect(foldGroup(three, [first, 'out'], 'g').groups.at(-1).voices).toBe(3)
    expect(() => foldGroup(patch, [first, second], 'g')).toThrow(/each play their own notes/)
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

it('splices a pan in stereo before an output, and with both sides before a mono input', () => {
  const patch = twoTones({ pan: { type: 'pan' } })
  const fromPan = (text) =>
    wiresOf(spliceIntoWire(patch, 'pan', wire(text))).filter((key) => key.startsWith('pan'))
  expect(fromPan('high > out')).toEqual(keysOf('pan:left > out:left', 'pan:right > out:right'))
  expect(fromPan('low > gain')).toEqual(keysOf('pan:left > gain', 'pan:right > gain'))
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
  const framing = (boxes) =>
    boxes
      .filter(({ id }) => !isComment(id))
      .map((box) => boxes.find((frame) => isComment(frame.id) && encloses(frame, box))?.id)
  for (const name of factoryPresetIds()) {
    const { patch } = readWithoutAudio(name)
    const tidy = autoLayout(patch)
    expect(overlapping(tidy), name).toEqual([])
    expect(framing(boxesInView(tidy)), name).toEqual(framing(boxesInView(patch)))
  }
})

it('lays sources out in the order of their sockets, and a chain in a straight line', () => {
  const noise = { type: 'noise' }
  const patch = autoLayout(
    buildPatch({ a: noise, b: noise, c: noise, mix: { type: 'mixer' }, gain: { type: 'gain' } }, [
      'a > mix:in2',
      'b > mix:in3',
      'c > mix:in1',
      'mix > gain',
      'gain > out',
    ]),
  )
  expect(tangles(patch)).toEqual({ crossings: 0, hidden: 0 })
  expect(new Set(['mix', 'gain', 'out'].map((id) => findNode(patch, id).y)).size).toBe(1)
})

it('keeps a new node off the cause that a broken one shows', () => {
  const under = (type) =>
    nearestFreePlace(buildPatch({ a: { type }, out: { type: 'output', x: 900 } }, []), {
      x: 0,
      y: 80,
    })
  expect(under('noise').y).toBe(80)
  expect(under('sampler').y).toBeGreaterThan(120)
})

it('has aliases that name only real choices', () => {
  for (const { aliases = {}, options } of NODE_TYPES)
    for (const [name, choice] of Object.values(aliases).flatMap(Object.entries))
      expect(options[name]?.choices).toHaveProperty(choice)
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
  ['square', 'oscillator', { wave: 'pulse' }],
  ['EQ', 'biquad', { mode: 'peak' }],
  ['distortion', 'clip', {}],
  ['state variable', 'filter', {}],
  ['hpf', 'filter', { mode: 'highPass' }],
  ['multiply', 'arithmetic', { operation: 'multiply' }],
])('finds "%s"', (words, type, options) => {
  const [first] = searchNodes(words)
  expect([first.type.type, first.options]).toEqual([type, options])
})

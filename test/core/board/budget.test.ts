import { describe, expect, it, onTestFinished } from 'vitest'
import {
  describeCure,
  describeExcess,
  describeGuesses,
  measureBudget,
} from '../../../src-core/board/budget.ts'
import { COSTS } from '../../../src-core/board/costs.ts'
import { fitToBoard } from '../../../src-core/board/fit.ts'
import { EngineHost } from '../../../src-core/engine/host.ts'
import { renderAll } from '../../../src-core/engine/render.ts'
import { compile } from '../../../src-core/patch/compile.ts'
import { findNode } from '../../../src-core/patch/edits.ts'
import { foldGroup } from '../../../src-core/patch/groups.ts'
import { emptyPatch } from '../../../src-core/patch/schema.ts'
import { meteredModule } from '../../../src-main/device/metered-module.ts'
import { EXAMPLE_DRIVE, examplePatch, PALETTE_TYPES } from '../../support/node-examples.ts'
import { buildPatch, ENGINE } from '../../support/patches.ts'

const budgetOf = (patch, board = 'teensy40') => measureBudget(meteredModule(), patch, board)
const fitted = (patch) => fitToBoard(meteredModule(), patch, 'teensy40')

/** So many of one node, all heard. */
function chorus(count, settingsOf) {
  const ids = Array.from({ length: count }, (_, index) => `n${index}`)
  return buildPatch(
    Object.fromEntries(ids.map((id, index) => [id, { label: id, ...settingsOf(index) }])),
    ids.map((id) => `${id} > out`),
  )
}

describe('the budget', () => {
  it('names a node by its group too', () => {
    const patch = foldGroup(
      chorus(2, () => ({ type: 'noise', label: 'Hiss' })),
      ['n1'],
      'group-1',
    )
    expect(budgetOf(patch).nodes.map(({ title }) => title)).toEqual(
      expect.arrayContaining(['Hiss', 'Group 1 › Hiss']),
    )
  })

  it.each(PALETTE_TYPES)('meters a $type node without changing its sound', (declaration) => {
    const [program, plan] = [
      compile(examplePatch(declaration)),
      { frames: 2048, drive: EXAMPLE_DRIVE },
    ]
    expect(renderAll(meteredModule(), program, plan)).toEqual(renderAll(ENGINE, program, plan))
    expect(
      budgetOf(examplePatch(declaration)).nodes.every(({ loadPercent }) => loadPercent > 0),
    ).toBe(true)
  })

  it('gives each node its memory, and leaves out what is not heard', () => {
    const nodes = {
      voice: { type: 'granular', samples: new Int16Array(50_000) },
      echo: { type: 'delay', options: { longest: '700ms' } },
      idle: { type: 'noise' },
    }
    const patch = buildPatch(nodes, ['voice > echo', 'echo > out'])
    const { total, nodes: costs } = budgetOf(patch)
    const { image } = compile(patch)
    expect(total).toMatchObject({
      flashBytes: image.length,
      ramBytes: new EngineHost(ENGINE).load(image).arenaBytes,
    })
    expect(costs.map(({ id }) => id)).toEqual(['voice', 'echo', 'out'])
    expect(costs[0].flashBytes).toBeCloseTo(100_000, -3)
    expect(costs[1].ramBytes).toBeGreaterThan(4 * 0.7 * 44_100)
  })

  it('blames a recording that fills the flash though it is not heard', () => {
    const nodes = {
      hiss: { type: 'noise' },
      spare: { type: 'granular', label: 'Spare', samples: new Int16Array(800_000) },
    }
    const patch = buildPatch(nodes, ['hiss > out'])
    expect(describeExcess(budgetOf(patch))).toMatch(/largest: Spare \(not heard\) 1563 KiB/)
    expect(describeCure(budgetOf(patch))).toBe('Remove some of those nodes.')
    expect(budgetOf(fitted(patch).patch).over).toEqual([])
  })

  it('copes with a patch that cannot play yet', () => {
    expect(budgetOf(emptyPatch('Empty'))).toMatchObject({ over: [], nodes: [] })
  })

  it('stays near for a type that is not measured, and says that it is rougher', () => {
    const patch = chorus(4, () => ({ type: 'oscillator' }))
    const [known, { oscillator }] = [budgetOf(patch), COSTS.nodes]
    delete COSTS.nodes.oscillator
    onTestFinished(() => void (COSTS.nodes.oscillator = oscillator))
    const guessed = budgetOf(patch)
    expect(guessed.total.loadPercent / known.total.loadPercent).toBeCloseTo(1, 0)
    expect([describeGuesses(known), describeGuesses(guessed)]).toEqual([
      [],
      [expect.stringContaining('n0')],
    ])
  })
})

describe('a patch that does not fit', () => {
  it('has its largest costs named, and no offer where nothing can give', () => {
    const patch = chorus(5, (index) => ({
      type: 'delay',
      options: { longest: index ? '700ms' : '40ms' },
    }))
    expect(describeExcess(budgetOf(patch))).toMatch(
      /RAM is 5\d\d KiB and the limit is 448 KiB \(largest: n[1-4] 129 KiB, /,
    )
    expect(fitted(patch)).toBeUndefined()
  })

  it('loses its quietest voices where the load is too high', () => {
    const samples = new Int16Array(44_100)
    const { patch, changes } = fitted(
      chorus(20, (index) => ({ type: 'granular', samples, params: { levelDb: -index } })),
    )
    expect(budgetOf(patch).total.loadPercent).toBeGreaterThan(70)
    expect(budgetOf(patch).over).toEqual([])
    expect(patch.nodes.filter(({ bypassed }) => bypassed).map(({ id }) => id)).toEqual(
      changes.map((_, index) => `n${20 - changes.length + index}`),
    )
  })

  it('loses its weakest orders where they make the load too high', () => {
    const orders = Array.from({ length: 256 }, (_, index) => (index + 1) / 4)
    const data = {
      orders,
      layers: [{ loadPct: 100, rpm: [3000], levelsDb: [orders.map((order) => -30 - order / 2)] }],
    }
    const heavy = chorus(8, () => ({ type: 'orders', data }))
    expect(budgetOf(heavy).over).toEqual(['loadPercent'])
    const { patch, changes } = fitted(heavy)
    expect(budgetOf(patch).over).toEqual([])
    expect(changes[0]).toMatch(/^n\d goes from 256 orders to \d+ orders$/)
    for (const { data: kept } of patch.nodes.slice(1))
      expect(kept.orders).toEqual(orders.slice(0, kept.orders.length))
  })

  it('shares the cut among its recordings where the flash is too small', () => {
    const long = chorus(2, (index) => ({
      type: 'granular',
      samples: new Int16Array(600_000).fill(index),
    }))
    expect([budgetOf(long).over, budgetOf(long, 'teensy41').over]).toEqual([['flashBytes'], []])
    const { patch } = fitted(long)
    expect(budgetOf(patch).over).toEqual([])
    for (const { samples } of Object.values(patch.audio))
      expect(samples.length).toBeGreaterThan(300_000)
  })

  const longSample = (params) =>
    chorus(1, () => ({
      type: 'sampler',
      samples: Int16Array.from({ length: 2_000_000 }, (_, i) => 9000 * Math.sin(i ** 2 / 1e7)),
      params,
    }))
  const heard = (patch) => renderAll(ENGINE, compile(patch), { frames: 5 * 44_100 })[0]

  it('loses only what a sampler never plays, where that is enough', () => {
    const long = longSample({ startPct: 60, endPct: 65 })
    const { patch, changes } = fitted(long)
    expect(budgetOf(patch).over).toEqual([])
    expect(changes).toEqual([expect.stringMatching(/^n0 goes from 45.4 s of recording to 1\d/)])
    expect(heard(patch)).toEqual(heard(long))
  })

  it('loses the end of a sampler’s loop otherwise, and cross-fades the new seam', () => {
    const long = longSample({ crossfadeMs: 0 })
    const { patch } = fitted(long)
    expect(budgetOf(patch).over).toEqual([])
    expect(heard(patch)).toEqual(heard(long))
    expect(findNode(patch, 'n0').params).toMatchObject({
      startPct: 0,
      endPct: 100,
      crossfadeMs: 20,
    })
  })
})

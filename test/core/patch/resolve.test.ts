import { describe, expect, it } from 'vitest'
import { renderAll } from '../../../src-core/engine/render.ts'
import { setBypassed } from '../../../src-core/patch/bypass.ts'
import { compile, compileLive } from '../../../src-core/patch/compile.ts'
import { findNode, removeNodes } from '../../../src-core/patch/edits.ts'
import { formatPatch, parsePatch } from '../../../src-core/patch/file.ts'
import { patchFromImage } from '../../../src-core/patch/image-source.ts'
import { audibleEnd, auditioned, soloed } from '../../../src-core/patch/listening.ts'
import { liveChanges } from '../../../src-core/patch/live-changes.ts'
import { resolvePatch } from '../../../src-core/patch/resolve.ts'
import { tone, twoTones } from '../../support/editor.ts'
import { buildPatch, ENGINE, renderPatch, wire } from '../../support/patches.ts'
import { amplitudeAt } from '../../support/sound.ts'

/** In whole dB, and -80 for anything quieter. */
function levelsDb(patch, frequenciesHz = [200, 1000], held = {}) {
  const [samples] = renderAll(ENGINE, compileLive(patch), { frames: 13_230, held })
  return frequenciesHz.map((hz) =>
    Math.max(-80, Math.round(20 * Math.log10(amplitudeAt(samples.subarray(4410), hz)))),
  )
}

const macro = (valuePct, ...targets) => ({ id: `m${valuePct}`, label: 'Macro', valuePct, targets })

describe('bypass', () => {
  it.each([
    ['passes a processor’s input on', ['gain'], [-20, -20]],
    ['silences a source', ['high'], [-26, -80]],
    ['silences an output, and keeps its bus', ['out'], [-80, -80]],
  ])('%s', (_, ids, expected) => {
    expect(levelsDb(setBypassed(twoTones(), ids, true))).toEqual(expected)
  })

  it('passes a control on, or gives the parameter back its own value', () => {
    const patch = twoTones({ speed: { type: 'signal' }, curve: { type: 'curve' } }, [
      'speed:value > curve:input',
      'curve:value > high:frequencyHz',
    ])
    expect(levelsDb(setBypassed(patch, ['curve'], true), [300, 1000], { speed: 300 })).toEqual([
      -20, -80,
    ])
    expect(
      levelsDb(setBypassed(patch, ['curve', 'speed'], true), [300, 1000], { speed: 300 }),
    ).toEqual([-80, -20])
  })

  it('opens a feedback loop whose delay is bypassed', () => {
    const patch = twoTones({ delay: { type: 'delay' } }, ['gain > delay', 'delay > gain'])
    expect(renderPatch(setBypassed(patch, ['delay'], true), 0.1)).toEqual(
      renderPatch(twoTones(), 0.1),
    )
  })

  it('lets a patch ship without a broken node, and keeps that node in the image’s source', () => {
    const patch = setBypassed(
      twoTones({ voice: { type: 'granular' } }, ['voice > out']),
      ['voice'],
      true,
    )
    expect(findNode(patchFromImage(compile(patch).image), 'voice').bypassed).toBe(true)
  })
})

describe('macros', () => {
  const pitch = { node: 'high', param: 'frequencyHz', amount: 2, scaling: 'octaves' }
  const level = { node: 'low', param: 'levelDb', amount: 12, scaling: 'add' }

  it('move parameters by octaves or by units, and add up', () => {
    expect(levelsDb({ ...twoTones(), macros: [macro(50, pitch, level)] }, [200, 2000])).toEqual([
      -20, -20,
    ])
    expect(
      levelsDb({ ...twoTones(), macros: [macro(100, pitch, level), macro(-100, pitch, level)] }),
    ).toEqual([-26, -20])
  })

  it('move the whole of a followed curve', () => {
    const follows = {
      frequencyHz: {
        signal: 'speed',
        shape: 'linear',
        points: [
          [0, 100],
          [100, 700],
        ],
      },
    }
    const patch = {
      ...twoTones({ high: { ...tone(1), params: { levelDb: -20 }, follows } }),
      macros: [macro(50, pitch)],
    }
    expect(levelsDb(patch, [800], { speed: 50 })).toEqual([-20])
  })

  it('turn as a message, with no recompile', () => {
    const before = setBypassed({ ...twoTones(), macros: [macro(0, pitch)] }, ['gain'], true)
    const after = { ...before, macros: [macro(-50, pitch)] }
    expect(liveChanges(compileLive(before), before, after)).toEqual([
      { slot: expect.any(Number), value: 500 },
    ])
  })

  it('are stored, are gone from the plain patch, and let go of a removed node', () => {
    const patch = { ...twoTones(), macros: [macro(50, pitch, level)] }
    expect(parsePatch(formatPatch(patch))).toEqual(patch)
    expect(resolvePatch(patch).macros).toEqual([])
    expect(removeNodes(patch, ['high']).macros[0].targets).toEqual([level])
  })
})

describe('listening', () => {
  it('solos in place, through what follows', () => {
    expect(levelsDb(soloed(twoTones(), ['low']))).toEqual([-26, -80])
    expect(levelsDb(soloed(twoTones(), ['high']))).toEqual([-80, -20])
    expect(levelsDb(soloed(twoTones(), ['low', 'high']))).toEqual([-26, -20])
  })

  it('keeps the modulator of a soloed sound, and solos what a control shapes', () => {
    const ring = buildPatch({ a: tone(1000), b: tone(200, 0), ring: { type: 'ring-modulator' } }, [
      'a > ring',
      'b > ring:modulator',
      'ring > out',
    ])
    expect(levelsDb(soloed(ring, ['a']), [1200])).toEqual([-26])
    const shaped = twoTones({ speed: { type: 'signal' } }, ['speed:value > gain:amount'])
    expect(levelsDb(soloed(shaped, ['speed']), undefined, { speed: 1 })).toEqual([-26, -80])
  })

  it('plays one wire alone, and for a control the sound that it shapes', () => {
    const patch = twoTones({ speed: { type: 'signal' } }, ['speed:value > high:levelDb'])
    const hear = (text) =>
      levelsDb(auditioned(patch, audibleEnd(patch, wire(text)), 'exterior'), undefined, {
        speed: 3,
      })
    expect(hear('low > gain')).toEqual([-20, -80])
    expect(hear('speed:value > high:levelDb')).toEqual([-80, 3])
  })

  it('plays on past a faulty wire into the output', () => {
    const patch = twoTones()
    expect(levelsDb({ ...patch, wires: [...patch.wires, wire('gone > out')] })).toEqual([-26, -20])
  })
})

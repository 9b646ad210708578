import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { peakOf } from '../../src-core/dsp/levels.ts'
import { EngineHost } from '../../src-core/engine/host.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { setFollow } from '../../src-core/patch/edits.ts'
import { valueAt } from '../../src-core/quantity.ts'
import { renderNatively } from '../support/native.ts'
import {
  EXAMPLE_DRIVE,
  EXAMPLE_SIGNALS,
  examplePatch,
  optionVariants,
  PALETTE_TYPES,
} from '../support/node-examples.ts'
import { buildPatch, ENGINE, renderPatch } from '../support/patches.ts'
import { sharpestBend } from '../support/sound.ts'

const JUMP_BLOCK = 41

/** Watches the node's own outputs, since the buses hide anything that is not finite. */
function staysFinite(patch, signals) {
  const { image, steps } = compile(patch)
  const index = steps.findIndex(({ operation }) => operation.id === 'subject')
  return Object.values(steps[index].operation.type.outputs).every(({ kind }, output) => {
    const engine = new EngineHost(ENGINE).load(image)
    const slot = steps[index].outputs[output]
    const read =
      kind === 'audio' ? engine.tap(index, output) : () => engine.values(slot + 1).subarray(slot)
    for (let block = 0; block < 60; block++) {
      engine.render(signals)
      if (!read().every(Number.isFinite)) return false
    }
    return true
  })
}

/** How much sharper the sound bends just after a parameter jumps than it does at either setting. */
function bendOfJump(patch, name, from, to) {
  const jumping = setFollow(patch, 'subject', name, {
    signal: 'spare1',
    shape: 'linear',
    points: [
      [0, from],
      [1, to],
    ],
  })
  const drive = {
    timeS: Float64Array.of(0, ((JUMP_BLOCK + 0.5) * 128) / 44_100),
    columns: { spare1: Float32Array.of(0, 1) },
  }
  const steady = [0, 1].map((spare1) =>
    sharpestBend(renderPatch(jumping, 0.2, { ...EXAMPLE_SIGNALS, spare1 }).subarray(128)),
  )
  const sound = renderPatch(jumping, 0.2, EXAMPLE_SIGNALS, { drive })

  // A ramp over one block has corners of its own, of up to twice the peak over its length.
  const allowed = 2 * Math.max(...steady) + (2 * peakOf(sound)) / 128
  return (
    sharpestBend(sound.subarray((JUMP_BLOCK - 1) * 128, (JUMP_BLOCK + 3) * 128)) / (allowed || 1)
  )
}

describe.each(PALETTE_TYPES)('$type', (declaration) => {
  const variants = optionVariants(declaration)
  const params = Object.entries(declaration.params)

  it('declares a help text, and a range that holds its initial value, for everything', () => {
    expect(declaration.help).not.toBe('')
    for (const [, { min, max, initial, help, scale }] of params) {
      expect(min <= initial && initial <= max && help !== '' && (scale !== 'log' || min > 0)).toBe(
        true,
      )
    }
  })

  it('stays finite at extreme settings', () => {
    const extremes = fc.record(
      Object.fromEntries(
        params.map(([name, { min, max, initial }]) => [name, fc.constantFrom(min, max, initial)]),
      ),
    )
    const signals = fc.constantFrom({}, EXAMPLE_SIGNALS, {
      speed: 500,
      throttle: 100,
      rpm: 200_000,
    })
    fc.assert(
      fc.property(extremes, fc.constantFrom(...variants), signals, (values, options, held) => {
        expect(staysFinite(examplePatch(declaration, { params: values, options }), held)).toBe(true)
      }),
      { numRuns: 40 },
    )
  })

  it('sounds, and gives the same samples every time', () => {
    const render = () => renderPatch(examplePatch(declaration), 0.4, {}, { drive: EXAMPLE_DRIVE })
    expect(peakOf(render())).toBeGreaterThan(1e-3)
    expect(Buffer.from(render().buffer).equals(Buffer.from(render().buffer))).toBe(true)
  })

  it.runIf(params.length > 0)('makes no click when a parameter jumps', () => {
    for (const options of variants) {
      const patch = examplePatch(declaration, { options })
      for (const [name, param] of params) {
        const [from, to] =
          param.socket === 'trigger' ? [0, 1] : [valueAt(0.45, param), valueAt(0.7, param)]
        const where = `${name} with ${JSON.stringify(options)}`
        expect(bendOfJump(patch, name, from, to), `${where}, rising`).toBeLessThan(1)
        expect(bendOfJump(patch, name, to, from), `${where}, falling`).toBeLessThan(1)
      }
    }
  })

  it('gives the same bits in WebAssembly and in native code', () => {
    for (const options of variants) {
      const patch = examplePatch(declaration, { options })
      const native = renderNatively(compile(patch).image, EXAMPLE_DRIVE, 140)
      const wasm = renderPatch(patch, (140 * 128) / 44_100, {}, { drive: EXAMPLE_DRIVE })
      expect(
        Buffer.from(native.buffer).equals(Buffer.from(wasm.buffer)),
        JSON.stringify(options),
      ).toBe(true)
    }
  })
})

it('would notice a click: a level that steps bends far more than the contract allows', () => {
  const tone = renderPatch(buildPatch({ tone: { type: 'oscillator' } }, ['tone > out']), 0.2)
  const stepped = tone.map((sample, i) => (i < JUMP_BLOCK * 128 ? sample / 2 : sample))
  expect(sharpestBend(stepped)).toBeGreaterThan(
    5 * (2 * sharpestBend(tone) + (2 * peakOf(tone)) / 128),
  )
})

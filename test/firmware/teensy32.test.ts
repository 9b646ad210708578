import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { teensy32Sketch } from '../../src-core/board/teensy32/sketch.ts'
import { renderAll } from '../../src-core/engine/render.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { readFactoryPreset } from '../../src-main/library/factory-presets.ts'
import { ROOT, scratchFolder } from '../support/files.ts'
import { buildPatch, ENGINE } from '../support/patches.ts'
import { bandDb, rmsDb } from '../support/sound.ts'
import { OTHER_PATCHES } from './teensy32-patches.ts'

const CONTROLS = readFileSync(join(ROOT, 'resources/boards/teensy32-controls.h'), 'utf8')
const MODEL = join(import.meta.dirname, 'audio-library')
const BLOCKS = 1024
const OCTAVES_HZ = [90, 180, 355, 710, 1400, 2800, 5600]

const MOTORCYCLES = ['moto-harmonic', 'moto-jet', 'moto-hybrid', 'moto-final']
const PATCHES = {
  ...Object.fromEntries(MOTORCYCLES.map((id) => [id, readFactoryPreset(id).patch])),
  ...OTHER_PATCHES,
}

const sketchOf = (patch) => teensy32Sketch('sketch', patch, ENGINE, CONTROLS).files

/** Returns the function that plays it, with the knobs at readings from 0 to 1023. */
function build(files) {
  const folder = scratchFolder()
  const unused = ['Wire', 'SPI', 'SD', 'SerialFlash'].map((name) => [`${name}.h`, ''])
  for (const [name, text] of [...files, ...unused]) writeFileSync(join(folder, name), text)
  const flags = ['-std=c++20', '-Wall', '-Werror', '-I.', `-I${MODEL}`, '-include', 'sketch.ino']
  execFileSync('g++', [...flags, join(MODEL, 'run.cpp'), '-O1', '-o', 'run'], { cwd: folder })
  return (...knobs) => {
    const bytes = execFileSync(join(folder, 'run'), [...knobs, BLOCKS], { maxBuffer: 2 ** 24 })
    const frames = new Float32Array(Uint8Array.from(bytes).buffer)
    return [0, 1].map((side) => frames.filter((_, i) => i % 2 === side))
  }
}

describe('a Teensy 3.2 sketch', () => {
  it.each(Object.keys(PATCHES))('sounds as %s does on the desktop, octave by octave', (id) => {
    const patch = PATCHES[id]
    const play = build(sketchOf(patch))
    const { topSpeedKmh = 200 } = patch.board?.potentiometers ?? {}
    for (const [speed, throttle] of [
      [200, 300],
      [800, 1023],
    ]) {
      const held = {
        speed: (topSpeedKmh * speed) / 1023,
        rpm: 800 + (5200 * speed) / 1023,
        throttle: throttle / 10.23,
      }
      const sides = play(speed, throttle)
      for (const [side, wanted] of renderAll(ENGINE, compile(patch), {
        frames: 128 * BLOCKS,
        held,
      }).entries()) {
        expect(Math.abs(rmsDb(sides[side]) - rmsDb(wanted))).toBeLessThan(0.5)
        const bands = OCTAVES_HZ.map((hz) =>
          [sides[side], wanted].map((samples) => bandDb(samples, hz, 2 * hz)),
        )
        const loudest = Math.max(...bands.flat())
        for (const [got, desktop] of bands.filter((levels) => Math.max(...levels) > loudest - 30))
          expect(Math.abs(got - desktop)).toBeLessThan(1.5)
      }
    }
  })

  it('has a design-tool block whose objects run from left to right, each after its sources', () => {
    const [, block] = /begin automatically generated code\n([^]*)\/\/ GUItool: end/.exec(
      sketchOf(PATCHES['moto-jet']).get('sketch.ino'),
    )
    const objects = [...block.matchAll(/^Audio(?!Control)\w+ +(\w+); +\/\/xy=(\d+),(\d+)$/gm)]
    const places = objects.map(([, , x, y]) => Number(x) + y / 250)
    expect(places).toEqual(places.toSorted((a, b) => a - b))
    const names = objects.map(([, name]) => name)
    const cords = [...block.matchAll(/^AudioConnection +patchCord\d+\((\w+), 0, (\w+), \d\);$/gm)]
    expect(objects.length + cords.length + 1).toBe(block.trim().split('\n').length)
    for (const [, from, to] of cords) expect(names.slice(0, names.indexOf(to))).toContain(from)
  })

  it('compiles whatever the patch and its nodes are called', () => {
    const hostile = 'a\n#error */ ??/\\'
    const tone = { type: 'oscillator', label: hostile, follows: PATCHES.stereo.nodes[1].follows }
    const patch = buildPatch({ int: tone, '1.A2': tone, '1-A2': tone, i2s: tone }, [
      'int > out',
      '1.A2 > out',
      '1-A2 > out',
      'i2s > out',
    ])
    expect(rmsDb(build(sketchOf({ ...patch, name: hostile }))(0, 0)[0])).toBeGreaterThan(-12)
  })

  it('is refused with the name of every node that has no counterpart', () => {
    const nodes = {
      tone: { type: 'oscillator' },
      bell: { type: 'oscillator', label: 'Bell' },
      room: { type: 'reverb' },
      idle: { type: 'delay' },
    }
    expect(() =>
      sketchOf(buildPatch(nodes, ['tone > bell:fm', 'bell > room', 'room > out'])),
    ).toThrow('no counterpart for "Bell" (Oscillator with FM), room (Reverb). Replace')
  })
})

// The firmware as Arduino's flags compile it, on QEMU's Cortex-M7, behind the real bridge on a pseudo-terminal.
import { execFileSync } from 'node:child_process'
import { describe, expect, it, onTestFinished } from 'vitest'
import { compileObjects } from '../../build/compile-c.ts'
import { ARDUINO_TOOLCHAIN } from '../../build/qemu/machine.ts'
import { engineSources, firmwareSources } from '../../build/wasm-targets.ts'
import { measureBudget } from '../../src-core/board/budget.ts'
import { renderAll } from '../../src-core/engine/render.ts'
import { Link } from '../../src-core/link/link.ts'
import { recordOnBoard } from '../../src-core/link/record.ts'
import { exchangeLive } from '../../src-core/link/tuning.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { meteredModule } from '../../src-main/device/metered-module.ts'
import { openSerialLine } from '../../src-main/device/serial-line.ts'
import { factoryPresetIds, readFactoryPreset } from '../../src-main/library/factory-presets.ts'
import { readPatchFile } from '../../src-main/patches/patch-file.ts'
import { push } from '../support/boards.ts'
import { revsmithJson } from '../support/cli.ts'
import { dataPath, hasData, RUN_UP, scratchFile } from '../support/files.ts'
import {
  EXAMPLE_SIGNALS,
  examplePatch,
  optionVariants,
  PALETTE_TYPES,
} from '../support/node-examples.ts'
import { ENGINE } from '../support/patches.ts'
import { startQemuBoard } from '../support/qemu.ts'

const FUSED = /\bvfn?m[as]\b.*/g

async function connect() {
  const link = new Link(await openSerialLine(await startQemuBoard()), { timeScale: 20 })
  onTestFinished(() => link.close())
  return link
}

/** A push passes only if the hash of every sample of its test drive equals WebAssembly's. */
async function expectToShip(patch) {
  const link = await connect()
  const { load } = await push(link, patch)
  const bus = compile(patch).busChannels.exterior > 0 ? 'exterior' : 'interior'
  const plan = { frames: 2048, held: EXAMPLE_SIGNALS, bus }
  expect(await recordOnBoard(link, plan)).toEqual(renderAll(ENGINE, compile(patch), plan))

  const { total, over } = measureBudget(meteredModule(), patch, 'teensy40')
  expect(over).toEqual([])
  expect(load.peakPercent).toBeLessThanOrEqual(50)
  const advice = `Estimated ${total.loadPercent} %, counted ${load.peakPercent} %. Run test/firmware/measure-costs.ts.`
  expect(Math.abs(total.loadPercent / load.peakPercent - 1), advice).toBeLessThanOrEqual(0.1)
}

describe('compiled with Arduino’s flags', () => {
  const disassemble = (objects) =>
    execFileSync('arm-none-eabi-objdump', ['-dr', ...objects], { maxBuffer: 2 ** 28 }).toString()

  it('the engine holds no fused multiply-add, and calls no maths library', async () => {
    const objects = await compileObjects(ARDUINO_TOOLCHAIN, [
      ...engineSources(),
      ...firmwareSources(),
    ])
    expect(disassemble(objects).match(FUSED)).toBeNull()
    const called = execFileSync('arm-none-eabi-nm', ['-uj', ...objects])
      .toString()
      .split('\n')
    expect(
      called.filter((name) => !/^(rs_|RS_|mem(set|cpy|move)$|__aeabi_|sqrtf$|$)/.test(name)),
    ).toEqual([])
  })

  it('code without the engine’s prelude does hold one', async () => {
    const source = scratchFile(
      'fused.c',
      'float f(float a, float b, float c) { return a * b + c; }',
    )
    execFileSync(ARDUINO_TOOLCHAIN.compiler, [
      ...ARDUINO_TOOLCHAIN.compileFlags,
      '-c',
      source,
      '-o',
      `${source}.o`,
    ])
    expect(disassemble([`${source}.o`])).toMatch(FUSED)
  })
})

describe('on a Cortex-M7', () => {
  it.each(PALETTE_TYPES)(
    'a $type node gives WebAssembly’s bits with each of its options',
    async (declaration) => {
      const link = await connect()
      for (const options of optionVariants(declaration)) {
        const { status } = await push(link, examplePatch(declaration, { options }))
        expect(status.state).toBe('playing')
      }
    },
  )

  it.each(factoryPresetIds())(
    '%s gives WebAssembly’s bits, in half the time and as estimated',
    (id) => expectToShip(readFactoryPreset(id).patch),
  )

  it.skipIf(!hasData).each([
    ['orders', '--cylinders', '4'],
    ['grains', '--cylinders', '4'],
  ])('so does the %s model of the run-up', async (kind, ...flags) => {
    const path = scratchFile('model.revpatch')
    const trace = dataPath('recordings/sweeps/car-run-up-rpm-trace.csv')
    await revsmithJson('model', kind, RUN_UP, '--rpm-trace', trace, ...flags, '-o', path)
    await expectToShip(readPatchFile(path))
  })

  it('the board times its own audio', async () => {
    const link = await connect()
    const { load } = await push(link, readFactoryPreset('first-drive').patch)
    await link.request('resume')
    const percent = (100 * (await exchangeLive(link, {})).blockCycles) / (600e6 * (128 / 44_100))
    expect(percent / load.meanPercent).toBeGreaterThan(0.8)
    expect(percent / load.meanPercent).toBeLessThan(1.5)
  })
})

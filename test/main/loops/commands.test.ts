import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { lineBetween } from '../../../src-core/patch/curve.ts'
import { formatPatch } from '../../../src-core/patch/file.ts'
import { revsmithError, revsmithJson } from '../../support/cli.ts'
import { dataPath, hasData, readFloatWav, scratchFile, wavBytes } from '../../support/files.ts'
import { seamRatios } from '../../support/machine-sounds.ts'
import { buildPatch } from '../../support/patches.ts'
import { rmsDb, sine, strongestHz } from '../../support/sound.ts'

/** Walks the chunks as a game engine's importer does. */
function loopPoints(path) {
  const file = readFileSync(path)
  expect(file.readUInt32LE(4)).toBe(file.length - 8)
  let at = 12
  while (file.toString('latin1', at, at + 4) !== 'smpl')
    at += 8 + 2 * Math.ceil(file.readUInt32LE(at + 4) / 2)
  const [size, count, type, start, end] = [4, 36, 48, 52, 56].map((n) => file.readUInt32LE(at + n))
  return { size, count, type, start, end }
}

function expectSeamless(path) {
  const { samples, sampleRate } = readFloatWav(path)
  const { step, burst } = seamRatios(samples, sampleRate)
  expect(Math.max(step, burst)).toBeLessThanOrEqual(1)
  expect(loopPoints(path)).toEqual({
    size: 60,
    count: 1,
    type: 0,
    start: 0,
    end: samples.length - 1,
  })
}

it.skipIf(!hasData).each([
  ['procar-steady/on-low', 44_100, false],
  ['truck-diesel-steady/high-1455rpm', 44_100, false],
  ['other/electric-motor-vibration', 51_200, false],
  ['sweeps/renault-master-diesel-ramp', 96_000, true],
])('loop cuts %s without a step or a burst, at its own rate', async (name, sampleRate, drifts) => {
  const path = scratchFile('loop.wav')
  const report = await revsmithJson('loop', dataPath(`recordings/${name}.wav`), '-o', path)
  expect(report).toMatchObject({ sampleRate, channels: 1, drifts })
  expectSeamless(path)
})

it('loop keeps every channel on request, at a chosen length, rate and word size', async () => {
  const source = scratchFile('a.wav', wavBytes([sine(100, 2, 0.5), sine(300, 2, 0.1)]))
  const path = scratchFile('loop.wav')
  await revsmithJson(
    'loop',
    source,
    '-o',
    path,
    '--all-channels',
    '--length',
    '0.5',
    '--rate',
    '48000',
  )
  const { channels } = readFloatWav(path)
  expect(channels.map(({ length }) => length)).toEqual([24_000, 24_000])
  expect(strongestHz(channels[1], 48_000)).toBeCloseTo(300, -0.5)
  const { frames } = await revsmithJson(
    'loop',
    source,
    '-o',
    path,
    '--bits',
    '24',
    '--length',
    '0.51',
  )
  expect([frames % 2, loopPoints(path).end]).toEqual([1, frames - 1])
})

it('loop refuses silence and a length that the recording does not have', async () => {
  const path = scratchFile('loop.wav')
  const [silent, short] = [0, 0.5].map((level) =>
    scratchFile('a.wav', wavBytes([sine(99, 1, level)])),
  )
  expect(await revsmithError('loop', silent, '-o', path)).toMatch(/a.wav.*silent/)
  expect(await revsmithError('loop', short, '-o', path, '--length', '3')).toMatch(
    /a.wav.*too short/,
  )
  expect(existsSync(path)).toBe(false)
})

it('export --target loops holds each RPM and throttle, at the patch’s own level', async () => {
  const follows = {
    frequencyHz: { signal: 'rpm', ...lineBetween([30, 1], [9000, 300]) },
    levelDb: { signal: 'throttle', ...lineBetween([0, -30], [100, -10]) },
  }
  const patch = buildPatch({ tone: { type: 'oscillator', follows } }, ['tone > out'])
  const [file, out] = [scratchFile('a.revpatch', formatPatch(patch)), scratchFile('loops')]
  const command = ['export', file, '--target', 'loops', '--out', out]
  expect(await revsmithError(...command, '--rpm', '900,fast')).toContain('"fast"')
  const { loops } = await revsmithJson(...command, '--rpm', '1111,4321', '--throttle', '0,100')
  expect(loops).toHaveLength(4)
  for (const { file: name, signals } of loops) {
    const { samples } = readFloatWav(join(out, name))
    expectSeamless(join(out, name))
    expect(strongestHz(samples)).toBeCloseTo(signals.rpm / 30, 0)
    expect(rmsDb(samples)).toBeCloseTo(-33 + signals.throttle / 5, 1)
  }
  expect(readFileSync(join(out, 'loops.csv'), 'utf8')).toMatch(
    /^file,rpm,throttle_pct,.*\r\ntest_1111rpm_0pct.wav,1111,0,44100,/,
  )
})

import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, it } from 'vitest'
import { revsmithError, revsmithJson } from '../../support/cli.ts'
import { dataPath, hasData, readFloatWav, scratchFile, wavBytes } from '../../support/files.ts'
import { errorDb, harmonics, mix, overNoise } from '../../support/machine-sounds.ts'
import { amplitudeAt, strongestHz } from '../../support/sound.ts'

const tool = (name) => import(pathToFileURL(dataPath(`../tools/${name}.mjs`)).href)
const part = (folder, name) => readFloatWav(join(folder, `${name}.wav`))
const machine = (hz, rate = 44_100) =>
  overNoise(
    harmonics(() => hz, 1, rate),
    30,
  )

describe.skipIf(!hasData)('on real recordings', () => {
  // The limits are the best that sms-tools reaches.
  it.each([
    ['sweeps/car-run-up-with-rpm-channel', 1.51],
    ['sweeps/renault-master-diesel-ramp', 0.82],
    ['procar-steady/on-low', 0.68],
    ['truck-diesel-steady/idle-750rpm', 1.1],
    ['other/turbojet-low-power', 1.88],
  ])('sms resynthesises %s within %s dB, and its parts add up', async (name, limitDb) => {
    const [{ bandErrorDb }, { readWav }] = await Promise.all(['band-error', 'wav'].map(tool))
    const [path, out] = [dataPath(`recordings/${name}.wav`), scratchFile('parts')]
    await revsmithJson('sms', path, '--out', out)
    const original = readWav(path)
    const [sines, residual, stochastic, resynthesis] = [
      'sines',
      'residual',
      'stochastic',
      'resynthesis',
    ].map((each) => readWav(join(out, `${each}.wav`)))
    expect([resynthesis.rate, resynthesis.samples.length]).toEqual([
      original.rate,
      original.samples.length,
    ])
    expect(bandErrorDb(original, resynthesis)).toBeLessThanOrEqual(limitDb)
    expect(errorDb(mix(sines.samples, residual.samples), original.samples)).toBeLessThan(-90)
    expect(errorDb(mix(sines.samples, stochastic.samples), resynthesis.samples)).toBeLessThan(-90)
    // The stochastic part is new noise, not the residual again.
    expect(errorDb(stochastic.samples, residual.samples)).toBeGreaterThan(1.5)
  })

  it.each([
    ['other/turbojet-low-power', 2],
    ['other/electric-motor-vibration', 2],
  ])('model partials plays %s within %s dB', async (name, limitDb) => {
    const [{ bandErrorDb }, { readWav }] = await Promise.all(['band-error', 'wav'].map(tool))
    const [path, patch, sound] = [
      dataPath(`recordings/${name}.wav`),
      scratchFile('a.revpatch'),
      scratchFile('a.wav'),
    ]
    await revsmithJson('model', 'partials', path, '-o', patch)
    await revsmithJson('render', patch, '-o', sound, '--duration', '6')
    expect(bandErrorDb(readWav(path), readWav(sound))).toBeLessThan(limitDb)
  })
})

it('sms reads the chosen channel and stretch, and transposes, stretches and morphs across rates', async () => {
  const first = scratchFile('a.wav', wavBytes([machine(77), machine(200)]))
  const second = scratchFile('b.wav', wavBytes([machine(77, 32_000), machine(288, 32_000)], 32_000))
  const out = scratchFile('parts')
  const flags = '--channel 2 --start 0.25 --end 0.75 --window 60 --transpose 12 --stretch 3'.split(
    ' ',
  )
  const report = await revsmithJson('sms', first, '--out', out, '--morph', second, ...flags)
  expect(report).toMatchObject({ sampleRate: 44_100, frames: 66_150, windowMs: 60 })
  expect(strongestHz(part(out, 'resynthesis').samples)).toBeCloseTo(2 * 240, -0.5)
  expect(part(out, 'residual').samples).toHaveLength(22_050)
})

it('sms names the file at fault, and leaves nothing behind', async () => {
  const [good, bad] = [
    scratchFile('good.wav', wavBytes([machine(200)])),
    scratchFile('bad.wav', 'no'),
  ]
  const out = scratchFile('parts')
  expect(await revsmithError('sms', good, '--out', out, '--morph', bad)).toContain('bad.wav')
  expect(await revsmithError('sms', good, '--out', out, '--start', '5')).toMatch(/good.wav.*empty/)
  expect(existsSync(out)).toBe(false)
  expect(await revsmithError('sms', bad, '--out', join(good, '..'))).toContain('bad.wav')
  expect(readdirSync(join(good, '..'))).toEqual(['good.wav'])
})

it('model partials follows RPM from the recorded speed, and refuses silence', async () => {
  const [patch, sound] = [scratchFile('a.revpatch'), scratchFile('a.wav')]
  const recording = scratchFile('motor.wav', wavBytes([machine(200)]))
  await revsmithJson('model', 'partials', recording, '--rpm', '3000', '-o', patch)
  await revsmithJson('render', patch, '-o', sound, '--duration', '1', '--set', 'rpm=4500')
  expect(amplitudeAt(readFloatWav(sound).samples, 600)).toBeCloseTo(0.05, 2)
  const silent = scratchFile('silent.wav', wavBytes([new Float32Array(44_100)]))
  expect(await revsmithError('model', 'partials', silent, '-o', patch)).toContain('silent on')
})

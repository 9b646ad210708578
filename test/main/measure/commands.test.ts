import { existsSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { formatPatch } from '../../../src-core/patch/file.ts'
import { revsmith, revsmithError, revsmithJson } from '../../support/cli.ts'
import { scratchFile, wavBytes } from '../../support/files.ts'
import { mixed, tone } from '../../support/pressure.ts'
import { patchOfSources, sineAt } from '../../support/rules.ts'

const wav = (...channels) => scratchFile('sound.wav', wavBytes(channels, 48_000))

it('measures a channel against a calibrator, and writes its readings', async () => {
  const [sound, csv] = [wav(tone(100, 20, 1), tone(1000, 40, 1)), scratchFile('out.csv')]
  const calibrator = wav(tone(1000, 20, 1), tone(1000, 74, 1))
  const json = await revsmithJson(
    'measure',
    sound,
    '--channel',
    '2',
    '--calibrator',
    calibrator,
    '--csv',
    csv,
  )
  expect(json.calibrated).toBe(true)
  expect(json.laeqDb).toBeCloseTo(60, 1)
  expect(Math.abs(json.loudnessSone - 4.019)).toBeLessThan(0.2)
  expect(readFileSync(csv, 'utf8').trim().split('\n')).toHaveLength(101)
})

it('measures several sounds in their order, and writes nothing if one is missing', async () => {
  const sounds = [wav(tone(1000, 70, 2)), wav(tone(1000, 50, 1)), wav(tone(1000, 60, 1))]
  const [csv, unwritten] = [scratchFile('out.csv'), scratchFile('out.csv')]
  const all = await revsmithJson('measure', ...sounds, '--csv', csv)
  expect(all.map(({ name }) => name)).toEqual(sounds)
  expect(all.map(({ leqDb }) => Math.round(leqDb))).toEqual([70, 50, 60])
  for (const sound of sounds) expect(readFileSync(csv, 'utf8')).toContain(sound)
  expect(await revsmithError('measure', sounds[0], 'gone.wav', '--csv', unwritten)).toMatch(
    /gone.wav/,
  )
  expect(existsSync(unwritten)).toBe(false)
})

it('says that silence is silent', async () => {
  const { code, stdout, stderr } = await revsmith('measure', wav(new Float32Array(4800)), '--json')
  expect({ code, leqDb: JSON.parse(stdout).leqDb }).toEqual({ code: 0, leqDb: null })
  expect(stderr).toMatch(/sound.wav: The sound is silent/)
})

it('fails a patch, fits it, and then passes it', async () => {
  const patch = scratchFile('tone.revpatch', formatPatch(patchOfSources(sineAt(1000, 40))))
  const [fitted, report] = [scratchFile('fitted.revpatch'), scratchFile('report.html')]
  const flags = ['--rules', 'r138', '--full-scale-pa', '2']
  const before = await revsmith('check', patch, ...flags, '--json')
  expect(before.code).toBe(1)
  expect(JSON.parse(before.stdout).checks[0]).toMatchObject({
    value: 46,
    limit: 50,
    margin: -4,
    pass: false,
  })
  await revsmithJson('fit', patch, ...flags, '-o', fitted)
  const after = await revsmithJson('check', fitted, ...flags, '--report', report)
  expect(after.pass).toBe(true)
  expect(readFileSync(report, 'utf8')).toContain(after.checksum)
}, 120_000)

it('checks recordings by their quieter side, and says which are missing', async () => {
  const run = (hz, db) => mixed(tone(hz, db, 1.5), tone(2000, db - 5, 1.5))
  const flags = [
    [5, 500],
    [10, 525],
    [15, 550],
    [20, 575],
  ].flatMap(([kmh, hz]) => ['--recording', `${kmh}=${wav(run(hz, 80), run(hz, 62))}`])
  const { code, stdout } = await revsmith(
    'check',
    '--rules',
    'r138',
    '--both-sides',
    '--json',
    ...flags,
  )
  const failed = JSON.parse(stdout).checks.filter(({ pass }) => !pass)
  expect(code).toBe(1)
  expect(failed).toMatchObject([
    { kind: 'maximum' },
    { kind: 'maximum' },
    { condition: 'reverse', value: null },
  ])
})

it('names what is wrong, and writes nothing', async () => {
  const output = scratchFile('fitted.revpatch')
  expect(await revsmithError('fit', 'rpm-tone', '--rules', 'r139', '-o', output)).toMatch(
    /r139.*r138/,
  )
  expect(await revsmithError('measure', 'absent.wav')).toMatch(/absent.wav: there is no such file/)
  expect(existsSync(output)).toBe(false)
})

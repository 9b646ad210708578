import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { expect, it } from 'vitest'
import { formatPatch } from '../../../src-core/patch/file.ts'
import { revsmith, revsmithError, revsmithJson } from '../../support/cli.ts'
import { readFloatWav, scratchFile, wavBytes } from '../../support/files.ts'
import { buildPatch, wire } from '../../support/patches.ts'
import { sine, strongestHz } from '../../support/sound.ts'

const follows = {
  frequencyHz: {
    signal: 'speed',
    shape: 'linear',
    points: [
      [0, 200],
      [100, 1200],
    ],
  },
}
const PATCH = buildPatch({ tone: { type: 'oscillator', follows }, gain: { type: 'gain' } }, [
  'tone > gain',
  'gain > out',
])
const TEXT = formatPatch(PATCH)

it('renders along a drive CSV to its last row', async () => {
  const drive = scratchFile('drive.csv', 'time_s,speed_kmh\n0,10\n1,10\n1.5,80\n3,80\n')
  const output = scratchFile('out.wav')
  await revsmithJson('render', scratchFile('a.revpatch', TEXT), '--drive', drive, '-o', output)
  const { samples, sampleRate } = readFloatWav(output)
  expect([sampleRate, samples.length]).toEqual([44_100, 132_300])
  expect(strongestHz(samples.subarray(0, 40_000))).toBeCloseTo(300, -1)
  expect(strongestHz(samples.subarray(-40_000))).toBeCloseTo(1000, -1)
})

it('renders the same for the same seed, and at another rate when asked', async () => {
  const patch = scratchFile(
    'noise.revpatch',
    formatPatch(buildPatch({ noise: { type: 'noise' } }, ['noise > out'])),
  )
  const [a, again, b] = await Promise.all(
    ['1', '1', '2'].map(async (seed) => {
      const output = scratchFile('out.wav')
      await revsmithJson(
        'render',
        patch,
        '--seed',
        seed,
        '--duration',
        '0.1',
        '--rate',
        '48000',
        '-o',
        output,
      )
      return readFloatWav(output).samples
    }),
  )
  expect(a).toHaveLength(4800)
  expect(again).toEqual(a)
  expect(b).not.toEqual(a)
})

it.each([
  [
    'an unknown node',
    TEXT.replace('"type": "gain"', '"type": "flanger"'),
    /unknown node type "flanger"/,
  ],
  [
    'a loop',
    formatPatch({ ...PATCH, wires: [...PATCH.wires, wire('gain > gain')] }),
    /feedback loop without a delay/,
  ],
  ['a newer version', TEXT.replace('"version": 1', '"version": 99'), /newer/],
  ['no content', '', /empty/],
])(
  'names the file and the cause for a patch with %s, and keeps the old output',
  async (_, text, cause) => {
    const [patch, output] = [scratchFile('bad.revpatch', text), scratchFile('out.wav', 'earlier')]
    const message = await revsmithError('render', patch, '-o', output)
    expect(message).toContain(patch)
    expect(message).toMatch(cause)
    expect([readFileSync(output, 'utf8'), readdirSync(dirname(output))]).toEqual([
      'earlier',
      ['out.wav'],
    ])
  },
)

it.each([
  ['text', 'These are my notes about the run.', /not .*audio/],
  ['nothing', '', /empty/],
  ['half a header', wavBytes([sine(200, 1)]).subarray(0, 30), /cut short/],
])('names the file and the cause for a recording that holds %s', async (_, content, cause) => {
  const [audio, output] = [scratchFile('bad.wav', content), scratchFile('out.revpatch')]
  for (const message of [
    await revsmithError('inspect', audio),
    await revsmithError('model', 'texture', audio, '-o', output),
  ]) {
    expect(message).toContain(audio)
    expect(message).toMatch(cause)
  }
  expect(existsSync(output)).toBe(false)
})

it('warns of a recording that is cut short, and uses what there is', async () => {
  const audio = scratchFile(
    'short.wav',
    wavBytes([sine(200, 2, 0.5)], 44_100, 16).subarray(0, 44 + 88_200),
  )
  const { code, stdout, stderr } = await revsmith('inspect', audio, '--json')
  expect([code, JSON.parse(stdout).frames]).toEqual([0, 44_100])
  expect(stderr).toMatch(/short\.wav: .*cut short/)
})

it.each([
  [['render', 'no-such-preset', '-o', 'x.wav'], /no-such-preset: there is no such file or preset/],
  [['render', 'first-drive', '--set', 'sped=3', '-o', 'x.wav'], /no signal "sped"/],
  [['render', 'first-drive', '--set', 'speed=fast', '-o', 'x.wav'], /Give speed a number/],
  [
    ['render', 'first-drive', '--bus', 'interior', '-o', 'x.wav'],
    /no Output node on the interior bus/,
  ],
  [
    ['render', 'first-drive', '-o', 'no-such-folder/x.wav'],
    /no-such-folder.x\.wav: there is no such file or folder/,
  ],
])('refuses %j', async (args, cause) => {
  expect(await revsmithError(...args)).toMatch(cause)
})

it('loses no save when several processes add to a new library at once', async () => {
  const patch = scratchFile('a.revpatch')
  writeFileSync(patch, Buffer.from(`\uFEFF${TEXT}`, 'utf16le'))
  const saves = await Promise.all(
    [1, 2, 3, 4].map(() => revsmithJson('library', 'add', patch, '--name', 'Shared')),
  )
  expect(saves.map(({ version }) => version).sort()).toEqual([1, 2, 3, 4])
})

it('warns where a drive lacks a signal that the patch follows, and refuses audio as a drive', async () => {
  const render = (drive) =>
    revsmith('render', 'rpm-tone', '--drive', drive, '-o', scratchFile('out.wav'))
  expect((await render(scratchFile('a.csv', 'time_s,speed_kmh\n0,10\n1,10\n'))).stderr).toMatch(
    /follows rpm, which the drive lacks/,
  )
  expect((await render(scratchFile('a.csv', 'time_s,rpm\n0,900\n1,900\n'))).stderr).not.toMatch(
    /lacks/,
  )
  expect((await render(scratchFile('a.wav', wavBytes([sine(200, 0.1)])))).stderr).toMatch(
    /binary file/,
  )
})

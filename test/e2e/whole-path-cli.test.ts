import { statSync } from 'node:fs'
import { expect, it } from 'vitest'
import { revsmithJson } from '../support/cli.ts'
import { hasData, readFloatWav, RUN_UP, scratchFile } from '../support/files.ts'
import { serialCable, startEmulator } from '../support/serial.ts'
import { octavesBetween, rmsDb } from '../support/sound.ts'

async function render(patch, speed) {
  const output = scratchFile('sound.wav')
  await revsmithJson(
    'render',
    patch,
    '--set',
    `speed=${speed},throttle=100`,
    '--duration',
    '4',
    '-o',
    output,
  )
  return readFloatWav(output).samples
}

it.skipIf(!hasData)('takes a recording to a sound on a board from the command line', async () => {
  expect(await revsmithJson('inspect', RUN_UP)).toMatchObject({
    sampleRate: 44_100,
    channels: 2,
    frames: 909_956,
  })

  const [patch, exported, image] = ['a.revpatch', 'b.revpatch', 'a.bin'].map((name) =>
    scratchFile(name),
  )
  await revsmithJson('model', 'texture', RUN_UP, '-o', patch)
  const [atRest, atSpeed] = await Promise.all([render(patch, 0), render(patch, 200)])
  expect(rmsDb(atRest)).toBeGreaterThan(-26)
  expect(octavesBetween(atRest, atSpeed)).toBeCloseTo(1, 1)

  await revsmithJson('library', 'add', patch, '--name', 'Run-up')
  expect(await revsmithJson('library', 'list')).toContainEqual(
    expect.objectContaining({ name: 'Run-up', tags: ['texture'] }),
  )
  await revsmithJson('library', 'export', 'Run-up', '-o', exported)
  expect(Buffer.from((await render(exported, 0)).buffer).equals(Buffer.from(atRest.buffer))).toBe(
    true,
  )

  const { bytes, crc } = await revsmithJson('compile', 'Run-up', '--board', 'teensy40', '-o', image)
  expect(statSync(image).size).toBe(bytes)
  expect(bytes).toBeLessThan(700 * 1024)

  const cable = await serialCable()
  await startEmulator(cable.board)
  await revsmithJson('device', 'push', 'Run-up', '--port', cable.host)
  expect((await revsmithJson('device', 'status', '--port', cable.host)).patch).toMatchObject({
    name: 'Run-up',
    crc,
  })
})

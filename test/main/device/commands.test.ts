import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { crc32 } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { formatPatch } from '../../../src-core/patch/file.ts'
import { revsmithError, revsmithJson } from '../../support/cli.ts'
import { hasData, RUN_UP, scratchFile } from '../../support/files.ts'
import { buildPatch } from '../../support/patches.ts'
import { serialCable, startEmulator } from '../../support/serial.ts'

describe('the device commands, over a pseudo-terminal pair', () => {
  it.skipIf(!hasData)('push a texture, which the board still holds after a power cut', async () => {
    const [patch, image, flash] = ['car.revpatch', 'car.bin', 'flash.bin'].map((name) =>
      scratchFile(name),
    )
    const cable = await serialCable()
    const emulator = await startEmulator(cable.board, '--flash', flash)
    const status = () => revsmithJson('device', 'status', '--port', cable.host)
    expect(await status()).toMatchObject({ board: 'teensy40', patch: null })

    await revsmithJson('model', 'texture', RUN_UP, '-o', patch)
    const compiled = await revsmithJson('compile', patch, '-o', image)
    const bytes = readFileSync(image)
    const held = {
      name: JSON.parse(readFileSync(patch, 'utf8')).name,
      crc: crc32(bytes.subarray(8)).toString(16).padStart(8, '0'),
    }
    expect(compiled).toMatchObject({ bytes: bytes.length, crc: held.crc })
    expect(await revsmithJson('device', 'push', patch, '--port', cable.host)).toMatchObject({
      verified: true,
      patch: held,
    })

    await emulator.stop('SIGKILL')
    expect(readFileSync(flash).includes(bytes)).toBe(true)
    await startEmulator(cable.board, '--flash', flash)
    expect(await status()).toMatchObject({ state: 'playing', patch: held })
  })

  it('pull and record what was pushed, and keep a record of each push', async () => {
    const [pulled, recorded, rendered] = ['a.revpatch', 'a.wav', 'b.wav'].map((name) =>
      scratchFile(name),
    )
    const cable = await serialCable()
    await startEmulator(cable.board)
    const device = (...args) => revsmithJson('device', ...args, '--port', cable.host)
    await revsmithJson('library', 'add', 'first-drive', '--name', 'Mine')
    await revsmithJson('library', 'add', 'Mine')
    const { patch } = await device('push', 'Mine')

    await device('pull', '-o', pulled)
    expect((await device('push', pulled)).patch).toEqual(patch)
    const held = ['--set', 'speed=60,throttle=40', '--duration', '0.5']
    await device('record', ...held, '-o', recorded)
    await revsmithJson('render', 'Mine', ...held, '-o', rendered)
    expect(readFileSync(recorded).equals(readFileSync(rendered))).toBe(true)

    const push = { name: 'Mine', crc: patch.crc, board: 'teensy40', port: cable.host }
    expect((await revsmithJson('device', 'history')).slice(0, 2)).toMatchObject([
      { ...push, version: null },
      { ...push, version: 2 },
    ])
  })

  it('refuse a patch that does not fit before sending any of it, and offer to fit it', async () => {
    const path = scratchFile(
      'long.revpatch',
      formatPatch(
        buildPatch({ voice: { type: 'granular', samples: new Int16Array(2 ** 20) } }, [
          'voice > out',
        ]),
      ),
    )
    const refusal = await revsmithError('device', 'push', path, '--port', 'virtual', '--replace')
    expect(refusal).toMatch(
      /Flash is 20\d\d KiB and the limit is 1464 KiB \(largest: Granular voice.*With --fit, Granular voice goes from 23.8 s/,
    )
    expect(
      readFileSync(join(process.env.REVSMITH_HOME, 'boards/teensy40.flash')).every(
        (byte) => byte === 0xff,
      ),
    ).toBe(true)
    expect(
      await revsmithJson('compile', path, '--board', 'teensy41', '-o', scratchFile('image')),
    ).toMatchObject({ board: 'teensy41' })
    expect(
      (await revsmithJson('device', 'push', path, '--port', 'virtual', '--fit')).patch.bytes,
    ).toBeGreaterThan(1400 * 1024)
  })

  it('name a missing port, and a file that is no port', async () => {
    const [missing, file] = [scratchFile('ttyACM9'), scratchFile('notes.txt', 'keep me')]
    expect(await revsmithError('device', 'status', '--port', missing)).toContain(
      `${missing}: there is no such serial port`,
    )
    expect(await revsmithError('device', 'push', 'first-drive', '--port', file)).toContain(
      `${file}: this is not a serial port`,
    )
    expect(readFileSync(file, 'utf8')).toBe('keep me')
  })

  it('leave alone a flash file that is something else', async () => {
    const file = scratchFile('notes.txt', 'keep me')
    const { board } = await serialCable()
    expect(await revsmithError('device', 'emulate', '--port', board, '--flash', file)).toContain(
      `${file}: this is not the flash`,
    )
    expect(readFileSync(file, 'utf8')).toBe('keep me')
  })

  it('say that a port is busy, and stop emulating when it goes', async () => {
    const cable = await serialCable()
    const emulator = await startEmulator(cable.board)
    expect(await revsmithError('device', 'status', '--port', cable.board)).toContain(
      'another program has the port open',
    )
    cable.unplug()
    expect(await emulator.finished).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('the port has gone'),
    })
  })
})

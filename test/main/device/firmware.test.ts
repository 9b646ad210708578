// A script stands in for arduino-cli, and the emulator for the board that it would program.
import { readFileSync, writeFileSync } from 'node:fs'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { installFirmware } from '../../../src-main/device/install-firmware.ts'
import { Roster } from '../../../src-main/device/roster.ts'
import { revsmithError, revsmithJson } from '../../support/cli.ts'
import { scratchFile, scratchFolder } from '../../support/files.ts'
import { startQemuBoard } from '../../support/qemu.ts'
import { serialCable, startEmulator } from '../../support/serial.ts'

/** Returns a reader for the calls made. An answer that is text is an error. */
function standIn(answers = {}) {
  const [program, log] = [scratchFile('arduino-cli'), scratchFile('calls', '')]
  const all = {
    core: { platforms: [{ id: 'teensy:avr' }] },
    board: { detected_ports: [] },
    ...answers,
  }
  const script = `#!${process.execPath}
    const fs = require('node:fs'), args = process.argv.slice(2), answer = ${JSON.stringify(all)}[args[0]]
    const sketch = args[0] === 'compile' ? fs.readFileSync(args.at(-1) + '/revsmith.ino', 'utf8') : ''
    fs.appendFileSync(${JSON.stringify(log)}, JSON.stringify({ line: args.join(' '), sketch }) + '\\n')
    if (typeof answer === 'string') console.error(answer), process.exit(1)
    console.log(JSON.stringify(answer ?? {}))`
  writeFileSync(program, script, { mode: 0o755 })
  vi.stubEnv('REVSMITH_ARDUINO_CLI', program)
  onTestFinished(() => void vi.unstubAllEnvs())
  return () =>
    readFileSync(log, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
}

function teensyPort(address, path) {
  return { port: { address, label: `${path} Serial`, protocol: 'teensy' } }
}

describe('device firmware', () => {
  it('builds, uploads to the chosen board, and confirms the version', async () => {
    const cable = await serialCable()
    await startEmulator(cable.board, '--board', 'teensy41')
    const calls = standIn({
      board: {
        detected_ports: [
          teensyPort('usb1/1-1', `${cable.host}0`),
          teensyPort('usb1/1-2', cable.host),
        ],
      },
    })
    const { firmware } = await revsmithJson(
      'device',
      'firmware',
      '--board',
      'teensy41',
      '--port',
      cable.host,
    )
    const [, built, , uploaded] = calls()
    expect(built.line).toContain('compile --fqbn teensy:avr:teensy41')
    expect(built.sketch).toContain(`rs_teensy_begin("${firmware}")`)
    expect(uploaded.line).toMatch(/^upload .* --port usb1\/1-2 --protocol teensy /)

    expect(await revsmithError('device', 'firmware', '--port', cable.host)).toContain(
      'this is a Teensy 4.1, not a Teensy 4.0',
    )
  })

  it('does not believe an upload that changed nothing', async () => {
    standIn()
    const roster = new Roster(scratchFolder(), () => undefined)
    onTestFinished(() => roster.close())
    const order = { board: 'teensy40', port: await startQemuBoard(), waitMs: 500 }
    await expect(installFirmware(roster, order, {})).rejects.toThrow(
      'reported success, but the board still reports firmware qemu',
    )
  })

  it.each([
    [{ core: { platforms: [] } }, 'arduino-cli core install teensy:avr --additional-urls'],
    [
      { compile: 'vehicle.cpp:2: fatal error: Audio.h: No such file\ncompilation terminated.' },
      'compile failed: vehicle.cpp:2: fatal error',
    ],
  ])('passes on what is wrong with the tools (%#)', async (answers, message) => {
    standIn(answers)
    expect(await revsmithError('device', 'firmware', '--port', scratchFile('port'))).toContain(
      message,
    )
  })
})

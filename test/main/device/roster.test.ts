import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { portsInSysfs, teensiesAmong } from '../../../src-main/device/discovery.ts'
import { Roster } from '../../../src-main/device/roster.ts'
import { describePortError } from '../../../src-main/device/serial-line.ts'
import { scratchFolder } from '../../support/files.ts'
import { serialCable, startEmulator } from '../../support/serial.ts'

describe('discovery', () => {
  it('reads USB ids from a folder laid out as Linux’s', async () => {
    const root = scratchFolder()
    const devices = {
      ttyACM10: ['16c0', '0483', '123'],
      ttyACM2: ['16c0', '048b', '456'],
      ttyACM0: ['2341', '0043', '7'],
    }
    for (const [name, ids] of Object.entries(devices)) {
      for (const folder of [`usb/${name}/1.0`, `tty/${name}`])
        mkdirSync(join(root, folder), { recursive: true })
      symlinkSync(join(root, 'usb', name, '1.0'), join(root, 'tty', name, 'device'))
      for (const [index, file] of ['idVendor', 'idProduct', 'serial'].entries())
        writeFileSync(join(root, 'usb', name, file), `${ids[index]}\n`)
    }
    mkdirSync(join(root, 'tty', 'ttyACM5'))
    expect(teensiesAmong(await portsInSysfs(join(root, 'tty')))).toMatchObject([
      { path: '/dev/ttyACM2', serialNumber: '456' },
      { path: '/dev/ttyACM10', serialNumber: '123' },
    ])
  })

  it('ignores the case of ids, as Windows needs', () => {
    const ports = [{ path: 'COM1' }, { path: 'COM4', vendorId: '16C0', productId: '048A' }]
    expect(teensiesAmong(ports)).toEqual([ports[1]])
  })
})

it.each([
  [
    'Error: Permission denied, cannot open /dev/ttyACM0',
    'linux',
    /70-revsmith.rules to \/etc\/udev\/rules.d/,
  ],
  ['Error: Device or resource busy, cannot open /dev/ttyACM0', 'linux', /another program/],
  ['Opening COM4: Access denied', 'win32', /another program/],
  ['Opening COM4: File not found', 'win32', /no such serial port/],
])('"%s" gets its cure', (message, platform, cure) => {
  expect(describePortError(message, platform)).toMatch(cure)
})

describe('the roster', () => {
  function rosterOf(attached) {
    const roster = new Roster(
      scratchFolder(),
      () => undefined,
      async () => attached.map(({ host }) => ({ path: host })),
    )
    onTestFinished(() => roster.close())
    return roster
  }

  function passTime() {
    const now = performance.now() + 10_000
    const spy = vi.spyOn(performance, 'now').mockReturnValue(now)
    onTestFinished(() => spy.mockRestore())
  }

  it('follows several boards as they are plugged and unplugged', async () => {
    const [first, second] = await Promise.all([serialCable(), serialCable()])
    await Promise.all([
      startEmulator(first.board),
      startEmulator(second.board, '--board', 'teensy41'),
    ])
    const attached = [first]
    const roster = rosterOf(attached)
    const boards = async () =>
      (await roster.listSettled(['virtual'])).map(({ kind, status }) => `${kind} ${status.board}`)
    expect(await boards()).toEqual(['usb teensy40', 'virtual teensy40'])
    attached.push(second)
    expect(await boards()).toEqual(['usb teensy40', 'usb teensy41', 'virtual teensy40'])
    attached.shift()
    expect(await boards()).toEqual(['usb teensy41', 'virtual teensy40'])
  })

  it('notices a board that falls silent with no event, and takes it back when it answers', async () => {
    const cable = await serialCable()
    const emulator = await startEmulator(cable.board)
    const roster = rosterOf([cable])
    expect(await roster.listSettled([])).toMatchObject([{ status: { patch: null } }])

    await emulator.stop('SIGKILL')
    passTime()
    const [{ status, problem }] = await roster.listSettled([])
    expect([status, problem]).toEqual([
      undefined,
      expect.stringMatching(/answer.*Check (its|the) cable/),
    ])

    await startEmulator(cable.board)
    passTime()
    expect(await roster.listSettled([])).toMatchObject([{ status: { board: 'teensy40' } }])
  })
})

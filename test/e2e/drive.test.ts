import { execFileSync } from 'node:child_process'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { toBuffer } from 'osc-min'
import { expect, it } from 'vitest'
import { readLog } from '../../src-core/vehicle/logs/read-log.ts'
import { readFileSync } from 'node:fs'
import { openWorkstation } from '../support/browser.ts'
import { scratchFile } from '../support/files.ts'
import { tableOf } from '../support/vehicles.ts'
import { dropFiles, goTo, savedFile, typeValue } from '../support/window.ts'

const button = (page, name) => page.getByRole('button', { name, exact: true })
const select = (page, name) => page.getByRole('combobox', { name, exact: true })
const source = (page, label) => select(page, 'Source').selectOption({ label })
const value = async (page, name) =>
  Number(await page.getByRole('textbox', { name: `${name} value`, exact: true }).inputValue())
const polled = (page, name) => expect.poll(() => value(page, name))

async function exported(page) {
  return readLog(
    readFileSync(await savedFile(page, () => button(page, 'Export as CSV').click()), 'utf8'),
  ).drive
}

async function freePort() {
  const probe = createSocket('udp4').bind(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

it('drives from the keys, the cruise control, a gamepad, MIDI and OSC', async () => {
  const { page } = await openWorkstation()
  await select(page, 'Vehicle').getByText('Electric car (auto)').waitFor({ state: 'attached' })
  await select(page, 'Vehicle').selectOption('Petrol saloon')
  await page.keyboard.press('0')
  await polled(page, 'RPM').toBe(800)
  await button(page, 'Capture this drive').click()
  await page.keyboard.down('ArrowUp')
  await polled(page, 'RPM').toBeGreaterThan(5000)
  expect(await value(page, 'Speed')).toBe(0)
  await page.keyboard.press('d')
  await polled(page, 'Speed').toBeGreaterThan(3)
  await page.evaluate(() => {
    for (const until = performance.now() + 700; performance.now() < until;);
  })
  await page.keyboard.up('ArrowUp')
  await button(page, 'Capture this drive').click()

  await source(page, 'Cruise')
  await typeValue(page, 'Cruise at', 30)
  await polled(page, 'Speed').toBe(30)

  await page.evaluate(() => {
    const buttons = Array.from({ length: 16 }, (_, index) => ({
      value: Number(index === 6 || index === 7),
    }))
    navigator.getGamepads = () => [null, { id: 'Pad', mapping: 'standard', axes: [0], buttons }]
    const input = Object.assign(new EventTarget(), {
      name: 'Faders',
      state: 'connected',
      open: async () => input,
    })
    navigator.requestMIDIAccess = async () =>
      Object.assign(new EventTarget(), { inputs: new Map([[1, input]]) })
    window.fader = (...data) =>
      input.dispatchEvent(Object.assign(new Event('midimessage'), { data: Uint8Array.from(data) }))
  })
  await source(page, 'Gamepad')
  await polled(page, 'Throttle').toBe(100)
  await polled(page, 'Speed').toBe(0)

  await source(page, 'MIDI faders')
  await page.getByText('Faders', { exact: true }).waitFor()
  await page.evaluate(() => [window.fader(0xb3, 49, 127), window.fader(0xb0, 48, 32)])
  await polled(page, 'Speed').toBe(200)
  await polled(page, 'Throttle').toBe(25)
  await polled(page, 'RPM').toBeCloseTo(4995, -1)

  await page.locator('.vue-flow__node[data-id="tone"]').click()
  const learn = page.getByRole('button', { name: /^MIDI learn/ }).first()
  const param = page.getByRole('slider', {
    name: (await learn.getAttribute('aria-label')).slice(12),
    exact: true,
  })
  await learn.click()
  await expect.poll(() => learn.innerText()).toBe('Move…')
  await page.evaluate(() => window.fader(0xb0, 20, 5))
  await expect.poll(() => learn.innerText()).toBe('CC 20')
  await page.evaluate(() => window.fader(0xb0, 20, 127))
  await expect
    .poll(() => param.getAttribute('aria-valuenow'))
    .toBe(await param.getAttribute('aria-valuemax'))

  const [port, sender] = [await freePort(), createSocket('udp4')]
  await source(page, 'OSC')
  await button(page, 'Set up OSC').click()
  await typeValue(page, 'Port', port)
  const elements = [
    { address: '/revsmith/speed', args: [72] },
    { address: '/rpm', args: [{ type: 'integer', value: 4321 }] },
  ]
  const sendAndRead = () => {
    for (const packet of [Buffer.from('noise'), toBuffer({ timetag: [0, 1], elements })])
      sender.send(packet, port, '127.0.0.1')
    return value(page, 'RPM')
  }
  await expect.poll(sendAndRead).toBe(4321)
  expect(await value(page, 'Speed')).toBe(72)
  sender.close()
  await page.keyboard.press('Escape')

  // The switches and reverse work under a source that has no gearbox, too.
  const bar = page.locator('footer[aria-label=Drive]')
  await button(bar, 'Seat belt open').click()
  for (const key of 'pir') await page.keyboard.press(key)
  const switches = ['Power', 'Indicator', 'Seat belt open']
  await expect
    .poll(() => Promise.all(switches.map((name) => button(bar, name).getAttribute('aria-pressed'))))
    .toEqual(['false', 'true', 'true'])
  await page.getByRole('group', { name: 'Engaged gear' }).getByText('R', { exact: true }).waitFor()

  // The window was frozen for part of the recording, and the simulation was not.
  await goTo(page, 'Drive')
  const { timeS, columns } = await exported(page)
  expect(Math.max(...timeS.map((seconds, row) => seconds - (timeS[row - 1] ?? 0)))).toBeLessThan(
    0.01,
  )
  expect(Math.max(...columns.rpm)).toBeGreaterThan(5000)
})

it('asks about a log, remembers the answer, and lets its drive be looped, redrawn and watched', async () => {
  const { page } = await openWorkstation()
  await select(page, 'Vehicle').selectOption('Petrol saloon')
  const log = (name) =>
    scratchFile(
      name,
      tableOf('Time (s);Speed A;Speed B', (i) => `${i};1;${i}`, 21),
    )
  await dropFiles(page, log('first.csv'))
  await page.getByRole('alert').getByText('speed could be "Speed A", "Speed B"').waitFor()
  expect(await button(page, 'Import').isDisabled()).toBe(true)
  await select(page, 'Speed column').selectOption('Speed B')
  await page.getByText('0 to 20 km/h').waitFor()
  await select(page, 'Speed unit').selectOption('m/s')
  await page.getByText('0 to 72 km/h').waitFor()
  await button(page, 'Import').click()
  await page.locator('main [data-lane=rpm]').getByText('derived').waitFor()

  await dropFiles(page, log('second.csv'))
  await page.getByText('0 to 72 km/h').waitFor()
  await button(page, 'Import').click()
  await expect.poll(() => page.getByLabel('Drive name').inputValue()).toBe('second')

  const film = scratchFile('run.webm')
  execFileSync('ffmpeg', [
    '-v',
    'error',
    '-f',
    'lavfi',
    '-i',
    'color=s=32x32:r=5:d=25',
    '-c:v',
    'libvpx',
    film,
  ])
  await page.getByRole('combobox', { name: 'Source', exact: true }).selectOption('Pedals')
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Add a video of the run').click(),
  ])
  await chooser.setFiles(film)
  await typeValue(page, 'Video offset', 2)
  await typeValue(page, 'Time', 10)
  await polled(page, 'Speed').toBe(36)
  await expect
    .poll(() => page.locator('video').evaluate((video) => video.currentTime))
    .toBeCloseTo(12, 1)

  await typeValue(page, 'Stretch start', 4)
  await typeValue(page, 'Stretch end', 5)
  await button(page, 'Loop').click()
  await button(page, 'Play').click()
  await polled(page, 'Time').toBeLessThan(4.5)
  await polled(page, 'Time').toBeGreaterThan(4.5)
  await polled(page, 'Time').toBeLessThan(4.5)
  await button(page, 'Stop').click()

  await button(page, 'Draw').click()
  const { x, y, width } = await page.locator('main figure canvas').boundingBox()
  await page.mouse.move(x + 0.1 * width, y + 30)
  await page.mouse.down()
  await page.mouse.move(x + 0.3 * width, y + 30, { steps: 3 })
  await page.mouse.up()
  await polled(page, 'Speed').toBeGreaterThan(65)
  await polled(page, 'RPM').toBeGreaterThan(1700)
  await button(page, 'Undo').click()
  await polled(page, 'Speed').toBeLessThan(19)
  await button(page, 'Crop').click()
  await polled(page, 'Length').toBe(1)

  await button(page, 'Vehicles').click()
  await button(page, 'Copy and edit').click()
  await page.getByLabel('Vehicle name').waitFor()
  await typeValue(page, 'Idle', 9000)
  await page.getByRole('alert').getByText('must rise').waitFor()
  await typeValue(page, 'Idle', 1100)
  await source(page, 'Pedals')
  await button(page, 'Neutral').click()
  await polled(page, 'RPM').toBe(1100)

  // A browser holds the audio thread until the first click.
  await page.reload()
  await goTo(page, 'Drive')
  await polled(page, 'RPM').toBe(1100)
  await page.getByRole('button', { name: 'second 0:01' }).waitFor()

  await goTo(page, 'Measure')
  await goTo(page, 'Drive')
  await button(page, 'New drive').click()
  await page.getByRole('button', { name: 'Draw', pressed: true }).waitFor()
  await goTo(page, 'Measure')
  await page.getByLabel('What the vehicle does').selectOption({ label: 'New drive' })
})

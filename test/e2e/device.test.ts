import { strFromU8, unzipSync } from 'fflate'
import { readFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { formatPatch } from '../../src-core/patch/file.ts'
import { revsmithJson } from '../support/cli.ts'
import { dataPath, hasData, readFloatWav, scratchFile } from '../support/files.ts'
import { buildPatch } from '../support/patches.ts'
import { startQemuBoard } from '../support/qemu.ts'
import { dropFiles, goTo, savedFile, typeValue } from '../support/window.ts'
import { startWorkstation } from '../support/workstation.ts'

let close, page, errors

beforeAll(async () => {
  // The commands in these tests see the same virtual board.
  const home = process.env.REVSMITH_HOME
  ;({ close, page, errors } = await startWorkstation({ home, width: 1280, height: 720 }))
})
afterEach(() => expect(errors).toEqual([]))
afterAll(() => close?.())

const region = (name) => page.getByRole('region', { name, exact: true })
const press = (name) => page.getByRole('button', { name, exact: typeof name === 'string' }).click()
const meterText = (name) =>
  page.getByRole('meter', { name, exact: true }).getAttribute('aria-valuetext')

async function openPatch(name, patch) {
  await dropFiles(page, scratchFile(`${name}.revpatch`, formatPatch({ ...patch, name })))
  await expect.poll(() => page.getByRole('textbox', { name: 'Patch name' }).inputValue()).toBe(name)
}

async function push() {
  await press(/^Push/)
  await region('Board').getByText('Verified').waitFor()
}

it('shows the load in Design, and pushes to the virtual Teensy, which keeps the patch', async () => {
  const { crc, loadPercent } = await revsmithJson(
    'compile',
    'first-drive',
    '-o',
    scratchFile('image'),
  )
  await page.getByRole('button', { name: `Teensy 4.0: ${loadPercent.toFixed(1)} % load` }).waitFor()
  await goTo(page, 'Device')
  await region('Board').getByText('None yet').waitFor()
  await push()
  expect(await region('Board').innerText()).toContain(crc)
  await expect.poll(() => region('History').innerText()).toMatch(/First drive\s+Factory/)
  expect(await revsmithJson('device', 'status', '--port', 'virtual')).toMatchObject({
    patch: { crc },
  })

  await goTo(page, 'Design')
  await page.getByRole('group', { name: 'Output', exact: true }).locator('.title').click()
  await page.keyboard.press('Delete')
  await goTo(page, 'Device')
  await region('Board').getByText('The open patch differs').waitFor()
  await goTo(page, 'Design')
  await page.keyboard.press('Control+z')
})

it('tunes the board live, and leaves it as stored', async () => {
  await openPatch(
    'Tone',
    buildPatch({ tone: { type: 'oscillator', label: 'Whine', params: { levelDb: -6 } } }, [
      'tone > out',
    ]),
  )
  await goTo(page, 'Device')
  await push()
  await press('Tune live')
  await expect.poll(() => meterText('Level')).toBe('-6.0 dBFS')
  await typeValue(page, 'Speed', 77)
  await expect.poll(() => region('Live').innerText()).toMatch(/Speed\s+77 km\/h/)

  await region('Budget').getByRole('button', { name: 'Whine' }).click()
  await typeValue(page, 'Level', -18)
  await goTo(page, 'Device')
  await expect.poll(() => meterText('Level')).toBe('-18.0 dBFS')
  await region('Board').getByText('The open patch differs').waitFor()
  await press('Tune live')
  await region('Live').getByText('While you tune live').waitFor()

  const { samples } = readFloatWav(await savedFile(page, () => press(/^Fetch/)))
  expect(Math.max(...samples.subarray(0, 4410))).toBeCloseTo(0.5, 2)
  await press('Pull')
  await press('Discard')
  await page.getByRole('textbox', { name: 'Patch name' }).waitFor()
  await press(/^Teensy 4.0:/)
  await page.getByRole('dialog').getByRole('button', { name: 'Whine' }).click()
  expect(await page.getByRole('textbox', { name: 'Level value', exact: true }).inputValue()).toBe(
    '-6',
  )
})

it('drives the desktop from the board’s own potentiometers', async () => {
  await goTo(page, 'Device')
  const source = page.getByRole('combobox', { name: 'Source', exact: true })
  await source.selectOption('Board')
  await typeValue(page, 'Knob A2', 40)
  const speed = page.getByRole('textbox', { name: 'Speed value', exact: true })
  await expect.poll(() => speed.inputValue()).toBe('80')
  await source.selectOption('Sliders')
  await region('Live').getByText('While you tune live').waitFor()
})

it('takes reverse from a pin of the virtual board, which plays through PWM', async () => {
  await page.getByRole('combobox', { name: 'Connector' }).selectOption('PWM')
  await press('Add a switch')
  await region('Switches').getByLabel('Event').selectOption('Reverse')
  await region('Switches').getByLabel('From').selectOption('Pin 9')
  await push()
  await expect.poll(() => region('History').getByRole('listitem').count()).toBe(3)
  const source = page.getByRole('combobox', { name: 'Source', exact: true })
  await source.selectOption('Board')
  await expect.poll(() => region('Live').innerText()).toMatch(/Gear\s+1\s+1/)
  await page.getByLabel('Ground pin 9').check()
  await expect.poll(() => region('Live').innerText()).toMatch(/Gear\s+[-−]1\s+[-−]1/)
  await source.selectOption('Sliders')
})

it.skipIf(!hasData)('maps CAN signals from a DBC file into the patch', async () => {
  await page.getByRole('combobox', { name: 'Signals from' }).selectOption('CAN bus')
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Load a DBC file')])
  await chooser.setFiles(dataPath('drives/can/hyundai-kia-generic.dbc'))
  const rpm = page.getByLabel('CAN signal for RPM')
  await rpm.fill('ems11.n')
  await rpm.blur()
  await region('Switches').getByLabel('From').selectOption('CAN')
  await region('Switches').getByLabel('CAN signal').fill('CF_Lvr_Gear')
  await region('Switches').getByLabel('CAN signal').blur()
  await goTo(page, 'Design')
  const { board } = JSON.parse(
    readFileSync(await savedFile(page, () => press('Export the patch')), 'utf8'),
  )
  expect(board.can.mappings).toContainEqual(
    expect.objectContaining({ signal: 'rpm', name: 'EMS11.N', id: 0x316, scale: 0.25 }),
  )
  expect(board.switches).toMatchObject([{ signal: 'gear', source: { id: 871 }, value: 7 }])
})

it('exports sketches', async () => {
  await goTo(page, 'Device')
  const files = unzipSync(readFileSync(await savedFile(page, () => press('Export a sketch'))))
  expect(strFromU8(files['Tone/Tone.ino'])).toContain('rs_player_start')
  const older = unzipSync(readFileSync(await savedFile(page, () => press('Export for Teensy 3.2'))))
  expect(strFromU8(older['Tone/Tone.ino'])).toContain('AudioSynthWaveform')
})

it('offers to fit a patch that is too large, and asks before it erases the old one', async () => {
  await goTo(page, 'Design')
  await press('Save')
  await openPatch(
    'Long',
    buildPatch({ voice: { type: 'granular', samples: new Int16Array(2 ** 20) } }, ['voice > out']),
  )
  await press(/Flash full/)
  await press('Fit to the board')
  await page.getByRole('dialog', { name: 'Fit the patch to the board?' }).waitFor()
  expect(await page.getByRole('dialog').count()).toBe(1)
  await press('Cancel')
  await goTo(page, 'Device')
  await press(/^Push/)
  await page.getByRole('dialog').getByText('Granular voice goes from 23.8 s').waitFor()
  await press('Fit it')
  await region('Board').getByText('Long', { exact: true }).waitFor()

  await press(/^Push/)
  await page.getByRole('dialog').getByText('free beside “Long”').waitFor()
  await press('Erase and push')
  await expect.poll(() => region('History').getByRole('listitem').count()).toBe(5)
})

it('asks which model a new board is, with the one designed for as the default', async () => {
  const dialog = page.getByRole('dialog')
  await press('Set up a new board')
  expect(await dialog.getByRole('button', { name: /^Install/ }).allInnerTexts()).toEqual([
    'Install on Teensy 4.1',
    'Install on Teensy 4.0',
  ])
  await press('Cancel')
})

it('works a board on a serial port, and names a port that is missing', async () => {
  const field = page.getByRole('textbox', { name: 'Add a serial port' })
  await field.fill(scratchFile('ttyACM9'))
  await field.press('Enter')
  await region('Board').getByText('there is no such serial port').waitFor()
  await field.fill(await startQemuBoard())
  await field.press('Enter')
  await region('Board').getByText('qemu, protocol 1').waitFor()
  await push()
  expect(await region('Board').innerText()).toMatch(/peaked at \d\.\d % load/)
})

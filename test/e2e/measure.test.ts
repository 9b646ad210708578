import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { readFloatWav, scratchFile, wavBytes } from '../support/files.ts'
import { tone } from '../support/pressure.ts'
import { dropFiles, goTo, savedFile, typeValue } from '../support/window.ts'
import { startWorkstation } from '../support/workstation.ts'

let close, page, errors

const button = (name) => page.getByRole('button', { name, exact: true })
const textOf = (role, name) => () => page.getByRole(role, { name }).innerText()
const poll = (read) => expect.poll(read, { timeout: 120_000 })

beforeAll(async () => {
  ;({ close, page, errors } = await startWorkstation({ width: 1280, height: 720 }))
}, 180_000)

afterAll(async () => {
  await close?.()
})

it('meters the playing patch in Design', async () => {
  await page.keyboard.press('Space')
  await poll(textOf('region', 'Live meters')).toMatch(/\d dB\(A\)[^]*\d sone[^]*\d acum/)
  await page.keyboard.press('Space')
  await page.getByRole('checkbox', { name: 'Rules' }).check()
  await poll(textOf('region', 'Live meters')).toMatch(/\d+ failed/)
  await page.getByRole('checkbox', { name: 'Rules' }).uncheck()
}, 180_000)

it('fits the patch in one undo step, and reports on it', async () => {
  await goTo(page, 'Measure')
  await button('Pre-check').click()
  await page.getByRole('checkbox', { name: 'FMVSS 141' }).uncheck()
  await typeValue(page, 'Full scale at 2 m', 110)
  await poll(textOf('status', 'Verdict')).toBe('Fails')
  await button('Fit to the rules').click()
  await poll(textOf('status', 'Verdict')).toBe('Passes')
  const report = readFileSync(await savedFile(page, () => button('Report').click()), 'utf8')
  expect(report).toContain('(110.0 dB) at 2 m')
  await button('Undo the fit').click()
  await poll(textOf('status', 'Verdict')).toBe('Fails')
}, 300_000)

it('overlays a calibrated recording and a pass-by, and exports them', async () => {
  await dropFiles(page, scratchFile('tone.wav', wavBytes([tone(1000, 74, 2)], 48_000)))
  await page.getByRole('button', { name: 'Make texture' }).waitFor()
  await goTo(page, 'Measure')
  await button('Meters').click()
  await page.getByLabel('What the vehicle does').selectOption('Pass-by')
  await button('Measure it').click()
  await page.getByRole('columnheader', { name: 'pass-by' }).waitFor()
  await page.getByLabel('Sound to measure').selectOption('tone.wav')
  await button('Measure it').click()
  await poll(textOf('row', 'LAeq')).toContain('74.0')
  await button('Calibrate recordings…').click()
  await page.getByRole('checkbox', { name: 'tone.wav' }).check()
  await button('Calibrate').click()
  await poll(textOf('row', 'LAeq')).toMatch(/94\.0/)
  await button('Listen through the path').click()
  const csv = readFileSync(await savedFile(page, () => button('Readings as CSV').click()), 'utf8')
  const rows = csv.split('\r\n')
  const levelDb = rows.find((row) => row.startsWith('tone.wav,true,1,,,')).split(',')[5]
  expect(Number(levelDb)).toBeCloseTo(94, 1)
  expect(rows.filter((row) => row.includes('pass-by 20 km/h'))).toHaveLength(900)
  const passBy = readFloatWav(
    await savedFile(page, () => button('Save the pass-by as WAV').click()),
  )
  expect(passBy.samples).toHaveLength(9 * 44_100)
  expect(errors).toEqual([])
}, 300_000)

it('hears a pass-by through a loudspeaker’s curve', async () => {
  const peak = async () => {
    const path = await savedFile(page, () => button('Save the pass-by as WAV').click())
    return readFloatWav(path).samples.reduce((most, sample) => Math.max(most, sample))
  }
  const flat = await peak()
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button('Load a loudspeaker response').click(),
  ])
  await chooser.setFiles(scratchFile('speaker.csv', 'Hz,dB\n20,-20\n20000,-20\n'))
  await page.getByText('speaker.csv', { exact: true }).waitFor()
  expect((await peak()) / flat).toBeCloseTo(0.1, 2)
  await button('Hear the pass-by').click()
  await button('Stop the pass-by').click()
  await button('Hear the pass-by').waitFor()
}, 180_000)

it('keeps a track’s runs over a reload, and leaves out one that the ambient noise drowns', async () => {
  const showTrack = async () => {
    await goTo(page, 'Measure')
    await button('Pre-check').click()
    await page.getByLabel('What to check').selectOption('Track recordings')
  }
  await showTrack()
  await button('Add a run').click()
  await typeValue(page, 'Run 1 speed', 20)
  await poll(textOf('row', '20 km/h, minimum')).toContain('94.0')
  await page.reload()
  await showTrack()
  await poll(textOf('row', '20 km/h, minimum')).toContain('94.0')
  await page.getByLabel('Ambient noise').selectOption('tone.wav')
  await page.getByText('tone.wav is too near the background noise').waitFor()
  expect(errors).toEqual([])
}, 180_000)

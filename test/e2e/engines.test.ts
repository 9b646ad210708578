import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { scratchFile, wavBytes } from '../support/files.ts'
import { course, syntheticEngine } from '../support/synthetic-engine.ts'
import { dropFiles, goTo, savedFile, typeValue } from '../support/window.ts'
import { startWorkstation } from '../support/workstation.ts'

const RPM = course([0, 1500], [5, 5000])

describe('from a recording to an engine', () => {
  let close, page, errors
  const button = (name) => page.getByRole('button', { name, exact: true })
  const press = (name) => button(name).click()
  const settled = (step) => page.locator(`section[aria-label="${step}"][aria-busy=false]`).waitFor()
  const shot = (name) =>
    process.env.SHOTS && page.screenshot({ path: `${process.env.SHOTS}/${name}.png` })

  /** The saved trace's RPM half-way through, over the true one. */
  async function middleRatio() {
    const csv = readFileSync(await savedFile(page, () => press('Save the trace as CSV')), 'utf8')
    return Number(/^2\.5,(.*)$/m.exec(csv)[1]) / RPM(2.5)
  }

  /** Where on the page the middle of a multiple of the firing line is drawn. */
  function middleOfLine(index) {
    return page
      .locator('polyline.grip')
      .nth(index)
      .evaluate(({ points, ownerSVGElement }) => {
        const [{ x, y }, { left, top }] = [
          points[points.length >> 1],
          ownerSVGElement.getBoundingClientRect(),
        ]
        return [left + x, top + y]
      })
  }

  beforeAll(async () => {
    ;({ close, page, errors } = await startWorkstation({ width: 1280, height: 720 }))
  })

  afterAll(async () => {
    await close?.()
  })

  it('finds the trace, and takes corrections by dragging and by clicking a harmonic', async () => {
    await dropFiles(
      page,
      scratchFile('six.wav', wavBytes([syntheticEngine(RPM, 5, { cylinders: 6 })])),
    )
    await page.getByRole('tab', { name: 'Engine' }).click()
    await typeValue(page, 'Cylinders', 6)
    await press('Find RPM')
    expect(await middleRatio()).toBeCloseTo(1, 2)

    const [x, y] = await middleOfLine(0)
    await page.mouse.move(x, y)
    await page.mouse.down()
    await page.mouse.move(x, y - 20, { steps: 3 })
    await page.mouse.up()
    expect(await middleRatio()).toBeGreaterThan(1.05)
    await page.getByText('Correct the trace').click()
    await shot('1')
    await press('Undo the last change to the trace')

    const second = await middleOfLine(1)
    await press('Click a harmonic')
    await page.mouse.click(...second)
    await settled('RPM')
    expect(await middleRatio()).toBeCloseTo(2, 1)
    await press('Halve')
    expect(await middleRatio()).toBeCloseTo(1, 1)
    await press('Snap')
    await settled('RPM')
    expect(await middleRatio()).toBeCloseTo(1, 2)

    await goTo(page, 'Measure')
    await page.getByLabel('Sound to measure').selectOption({ label: 'six.wav' })
    await press('Measure it')
    expect(await page.getByRole('row', { name: /^Dominant order/ }).innerText()).toMatch(/3\.0\s*$/)
    await goTo(page, 'Analyze')
  })

  it('keeps the trace and the cylinders in the library', async () => {
    await page.reload()
    await page.locator('[data-ready]').waitFor()
    await goTo(page, 'Analyze')
    await page.getByText('six', { exact: false }).first().click()
    await page.getByRole('tab', { name: 'Engine' }).click()
    expect(await middleRatio()).toBeCloseTo(1, 2)
    expect(await page.getByRole('textbox', { name: 'Cylinders value' }).inputValue()).toBe('6')
  })

  it('builds both models, compares them with the original, and opens one in Design', async () => {
    await press('Grains')
    await press('Model')
    await page.locator('svg[aria-label="RPM trace"] line.playhead').waitFor({ state: 'attached' })
    await press('Original')
    await press('Orders')
    await settled('Model')
    expect(await button('Model').getAttribute('aria-pressed')).toBe('true')
    await shot('2')
    await press('Open in Design')
    await press('Stop')
    await page.locator('[data-id=engine]').click()
    await page.getByText(/64 orders, 1\d{3} to 4\d{3} rpm/).waitFor()
  })

  it('paints a new order on the map, solos it, and plots it', async () => {
    await press('Edit order map')
    const sheet = page.getByRole('dialog', { name: 'Order map' })
    await shot('3')
    await press('Campbell')
    await page.locator('[aria-label="Campbell plot"][aria-busy=false]').waitFor()
    await shot('4')
    await press('Order levels')
    await sheet.getByText('Order 3', { exact: true }).waitFor()
    await shot('5')

    await press('Orders')
    await press('Blank map')
    await typeValue(page, 'New order', 7.3)
    await sheet.getByRole('button', { name: 'Add', exact: true }).click()
    await sheet.getByRole('button', { name: 'Solo', exact: true }).click()
    const map = sheet.getByRole('application')
    await map.press('Enter')
    await sheet.getByText('Order 7.3 at 4300 rpm: -24.0 dB').waitFor()

    const { x, y, width, height } = await map.boundingBox()
    await page.mouse.move(x + width / 4, y + height / 4)
    await page.mouse.down()
    await page.mouse.move(x + width / 2, y + height / 4, { steps: 4 })
    await page.mouse.up()
    await page.mouse.move(x + width / 3, y + height / 4)
    await sheet.getByText(/: -24\.0 dB/).waitFor()
    await shot('6')
    await page.keyboard.press('Control+z')
    await sheet.getByText(/: silent/).waitFor()
    expect(errors).toEqual([])
    await page.keyboard.press('Escape')
  })

  it('takes the RPM from a tachometer, a table or a steady speed, and joins the loads', async () => {
    const summary = page.locator('section[aria-label=RPM] [role=status]')
    const source = (from) => page.getByLabel('RPM source').selectOption(from)
    async function open(name, ...channels) {
      await dropFiles(page, scratchFile(name, wavBytes(channels)))
      await page.getByRole('heading', { name }).waitFor()
      await page.getByText('Point it out by hand').waitFor()
    }
    const steady = (rpm) => syntheticEngine(() => rpm, 1.5, { cylinders: 6 })
    const pulses = new Float32Array(66_150).map((_, i) => 0.5 * (i % 441 < 40))
    await open('coast.wav', steady(3000), pulses, new Float32Array(66_150).fill(0.25))

    await source('level')
    await typeValue(page, 'Tachometer channel', 3)
    await page.getByRole('checkbox', { name: 'The scale is known' }).check()
    await press('Find RPM')
    await summary.getByText('2500 to 2500 rpm').waitFor()

    await source('csv')
    async function chooseTable(text) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Choose CSV')])
      await chooser.setFiles(scratchFile('rpm.csv', text))
    }
    await chooseTable('time_s,oil\n0,1\n1,2\n')
    await page.getByText(/rpm\.csv: .*Name the right column rpm in the file/).waitFor()
    await chooseTable('time_s;rpm\n0;2900\n1,5;3100\n')
    await summary.getByText('2900 to 3100 rpm').waitFor()

    await source('pulses')
    await typeValue(page, 'Tachometer channel', 2)
    await typeValue(page, 'Pulses in a turn', 2)
    await press('Find RPM')
    await summary.getByText('3000 to 3000 rpm').waitFor()
    await page.getByText('Load, orders and more recordings').click()
    await page.getByLabel('This recording’s load').selectOption('off')

    await open('pull.wav', steady(4000))
    await source('steady')
    await typeValue(page, 'Steady speed', 4100)
    await press('Find RPM')
    await summary.getByText(/^(39\d\d|4000) to 40\d\d rpm/).waitFor()
    await page.getByText('Load, orders and more recordings').click()
    await page.getByRole('checkbox', { name: /coast.*off/ }).check()
    await press('Orders')
    await page.getByText(/Recorded from 3000 to 40\d\d rpm, on and off load/).waitFor()
    expect(errors).toEqual([])
  })
})

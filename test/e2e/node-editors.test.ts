import { expect, it } from 'vitest'
import { formatPatch } from '../../src-core/patch/file.ts'
import { openWorkstation } from '../support/browser.ts'
import { scratchFile, wavBytes } from '../support/files.ts'
import { buildPatch } from '../support/patches.ts'
import { amplitudeAt, rmsDb, sine, strongestHz } from '../support/sound.ts'
import { dropFiles, recordOutput, typeValue } from '../support/window.ts'

const button = (page, name) => page.getByRole('button', { name, exact: true })
const listen = async (page) => (await recordOutput(page, 0.6)).subarray(-16_384)

/** Opens a patch and selects its node `subject`. */
async function openWith(nodes, wires) {
  const { page } = await openWorkstation()
  const patch = buildPatch({ ...nodes, out: { type: 'output', x: 600 } }, wires)
  await dropFiles(page, scratchFile('test.revpatch', formatPatch(patch)))
  await page.locator('.vue-flow__node[data-id="subject"]').click()
  await button(page, 'Play').click()
  return page
}

async function chooseFile(page, list, samples) {
  const choosing = page.waitForEvent('filechooser')
  await page.getByRole('combobox', { name: list, exact: true }).selectOption('file')
  await (await choosing).setFiles(scratchFile('take.wav', wavBytes([samples])))
}

async function dragThrough(page, target, ...shares) {
  const { x, y, width, height } = await target.boundingBox()
  for (const [index, [across, down]] of shares.entries()) {
    await page.mouse.move(x + across * width, y + down * height)
    if (index === 0) await page.mouse.down()
  }
  await page.mouse.up()
}

it('plays a wave as it is drawn, undoes the stroke at once, and takes a cycle from a recording', async () => {
  const page = await openWith({ subject: { type: 'wavetable' } }, ['subject > out'])
  async function secondHarmonic(hz) {
    const sound = await listen(page)
    return amplitudeAt(sound, 2 * hz) / amplitudeAt(sound, hz)
  }

  await dragThrough(
    page,
    page.getByRole('slider', { name: /^Wave/ }),
    [0.002, 0.9],
    [0.5, 0.5],
    [1, 0.1],
  )
  await expect.poll(() => secondHarmonic(110)).toBeCloseTo(0.5, 1)
  await page.keyboard.press('Control+z')
  await expect.poll(() => secondHarmonic(110)).toBeLessThan(0.01)

  const octave = sine(600, 1, 0.1)
  await chooseFile(
    page,
    'Cycle from a recording',
    sine(300, 1, 0.4).map((sample, i) => sample + octave[i]),
  )
  await expect.poll(() => secondHarmonic(300)).toBeCloseTo(0.25, 2)
})

it('gives a sampler the whole recording, and loops the part that is dragged out', async () => {
  const page = await openWith({ subject: { type: 'sampler' } }, ['subject > out'])
  await chooseFile(
    page,
    'Recording',
    Float32Array.from([...sine(300, 4, 0.2), ...sine(900, 0.5, 0.02)]),
  )
  await expect
    .poll(() => page.getByRole('combobox', { name: 'Recording', exact: true }).innerText())
    .toContain('4.5 s of take.wav')

  await dragThrough(
    page,
    page.getByRole('img', { name: /^The part that plays/ }),
    [0.1, 0.5],
    [0.9, 0.5],
  )
  await expect.poll(async () => Math.abs(strongestHz(await listen(page)) - 900)).toBeLessThan(10)
})

it('plays a map’s cells as they are typed, and adds a column', async () => {
  const page = await openWith(
    { subject: { type: 'map', params: { x: 25, y: 0 } }, tone: { type: 'oscillator', x: 300 } },
    ['subject:value > tone:amount', 'tone > out'],
  )
  const amount = async () => 10 ** ((rmsDb(await listen(page)) + 21.01) / 20)
  await expect.poll(amount).toBeCloseTo(0.15, 2)

  await typeValue(page, 'Row 1, column 1', 0.6)
  await expect.poll(amount).toBeCloseTo(0.4, 2)
  await button(page, 'Add a column after the marked one').click()
  await typeValue(page, 'Row 1, column 2', 0.9)
  await expect.poll(amount).toBeCloseTo(0.9, 2)
})

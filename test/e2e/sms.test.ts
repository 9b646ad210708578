import { unzipSync } from 'fflate'
import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { rmsOf } from '../../src-core/dsp/levels.ts'
import { readFloatWav, scratchFile, wavBytes } from '../support/files.ts'
import { mix, seamRatios, whiteNoise } from '../support/machine-sounds.ts'
import { amplitudeAt, sine, strongestHz } from '../support/sound.ts'
import { dropFiles, savedFile, typeValue } from '../support/window.ts'
import { startWorkstation } from '../support/workstation.ts'

let close, page, errors

const button = (name) => page.getByRole('button', { name, exact: true })
const saved = async (name) =>
  readFloatWav(await savedFile(page, () => button(name).click())).samples

/** Keeps everything that is sent to the monitor from a buffer, as the speakers get it. */
function tapBuffers() {
  const { connect } = AudioNode.prototype
  window.heard = []
  let tap
  AudioNode.prototype.connect = function (target, ...rest) {
    if (this instanceof AudioBufferSourceNode) {
      if (!tap) {
        tap = this.context.createScriptProcessor(16_384, 1, 1)
        tap.onaudioprocess = ({ inputBuffer }) =>
          window.heard.push(inputBuffer.getChannelData(0).slice())
        connect.call(tap, this.context.destination)
      }
      connect.call(target, tap)
    }
    return connect.call(this, target, ...rest)
  }
}

/** The next blocks to be played, one by one. */
async function hear(blocks, during = async () => undefined) {
  await page.evaluate(() => (window.heard = []))
  await during()
  const until = (await page.evaluate(() => window.heard.length)) + blocks
  await expect
    .poll(() => page.evaluate(() => window.heard.length), { timeout: 60_000 })
    .toBeGreaterThanOrEqual(until)
  return page.evaluate(() => window.heard)
}

const tonesHeard = async (...tones) => {
  const [block] = await hear(1)
  return tones.filter((hz) => amplitudeAt(block, hz) > 0.03)
}

beforeAll(async () => {
  ;({ close, page, errors } = await startWorkstation())
  await page.evaluate(tapBuffers)
  const motor = [sine(400, 8, 0.3), sine(2500, 8, 0.1)].reduce(mix, whiteNoise(8 * 44_100, 0.003))
  await dropFiles(page, scratchFile('motor.wav', wavBytes([motor])))
}, 120_000)

afterAll(async () => {
  await close?.()
})

it('cuts a loop and saves it', async () => {
  await page.getByRole('tab', { name: 'Loop' }).click()
  await button('Cut loop').click()
  const loop = await saved('Save loop')
  expect(Math.max(...Object.values(seamRatios(loop)))).toBeLessThanOrEqual(1)
  expect(amplitudeAt(loop, 400)).toBeCloseTo(0.3, 2)
})

it('plays each part, switches without a gap, and silences tracks', async () => {
  const options = { timeout: 60_000 }
  await page.getByRole('tab', { name: 'SMS' }).click()
  await button('Model recording').click()
  const listen = page.getByRole('region', { name: 'Listen' })
  await button('Hear parts').click()
  await expect.poll(() => tonesHeard(400, 2500), options).toEqual([400, 2500])
  await expect.poll(() => listen.getAttribute('aria-busy'), options).toBe('false')

  const blocks = await hear(2, async () => {
    for (const part of ['Original', 'Sines', 'Resynthesis']) await button(part).click()
  })
  // Any 50 ms holds the full level; only the fade where the part starts again is shorter than that.
  for (const block of blocks)
    for (let at = 0; at + 2205 <= block.length; at += 441)
      expect(rmsOf(block.subarray(at, at + 2205))).toBeGreaterThan(0.2)

  await button('Residual').click()
  await expect.poll(() => tonesHeard(400, 2500), options).toEqual([])
  await button('Resynthesis').click()
  await page.getByRole('button', { name: /^2.5 kHz/ }).click()
  await button('Mute selected tracks').click()
  await expect.poll(() => tonesHeard(400, 2500), options).toEqual([400])
  await typeValue(page, 'Transpose', 12)
  await expect.poll(() => tonesHeard(400, 800, 5000), options).toEqual([800])
  await button('Listen').click()
  await button('Hear parts').waitFor()

  await button('Delete selected tracks').click()
  expect(await page.getByRole('button', { name: /^2.5 kHz/ }).count()).toBe(0)
  await typeValue(page, 'Stretch', 0.25)
  const samples = await saved('Save this part as WAV')
  expect([samples.length, Math.round(strongestHz(samples))]).toEqual([2 * 44_100, 800])
}, 180_000)

it('opens what is left as a partial bank, edits it, and exports its loops', async () => {
  await button('Partial bank').click()
  await page.locator('[data-id=partials]').click()
  await expect
    .poll(() => page.getByRole('textbox', { name: /^Partial \d+ frequency/ }).count())
    .toBe(1)
  await typeValue(page, 'Partial 1 frequency', 600)

  await button('Export loops').click()
  const dialog = page.getByRole('dialog', { name: 'Export loops' })
  await dialog.getByLabel('Speed').fill('0, fast')
  expect(await button('Export').isDisabled()).toBe(true)
  await dialog.getByLabel('Speed').fill('0, 100')
  const zip = unzipSync(readFileSync(await savedFile(page, () => button('Export').click())))
  const names = ['motor-partials_0kmh.wav', 'motor-partials_100kmh.wav']
  expect(Object.keys(zip)).toEqual([...names, 'loops.csv'])
  const pitches = names.map((name) =>
    strongestHz(readFloatWav(scratchFile(name, zip[name])).samples),
  )
  expect(pitches.map(Math.round)).toEqual([600, 900])
  expect(errors).toEqual([])
}, 120_000)

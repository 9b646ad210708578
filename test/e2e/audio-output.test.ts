import { chromium } from 'playwright-core'
import { expect, it, onTestFinished } from 'vitest'
import { findChromium } from '../../build/system-packages.ts'
import { openWorkstation } from '../support/browser.ts'
import { startRevsmith } from '../support/cli.ts'
import { editorOf, twoTones } from '../support/editor.ts'
import { amplitudeAt, strongestHz } from '../support/sound.ts'
import { recordOutput } from '../support/window.ts'

/** Chromium's own stand-ins for sound cards, and for the user's consent. */
const FAKE_DEVICES = ['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream']

it('plays through the chosen output, at the engine’s rate, and remembers the choice', async () => {
  const host = startRevsmith(['open', '--browser', '--no-launch'])
  onTestFinished(() => host.stop())
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', ...FAKE_DEVICES],
  })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.addInitScript(() => {
    const { setSinkId } = AudioContext.prototype
    AudioContext.prototype.setSinkId = function (id) {
      window.routed = this
      return setSinkId.call(this, id)
    }
  })
  const routed = () =>
    page.evaluate(() => window.routed && [window.routed.sinkId, window.routed.sampleRate])
  await page.goto((await host.printed(/http:\S+/))[0])
  await page.locator('[data-ready]').waitFor()
  const editor = editorOf(page)
  await editor.open(twoTones())

  await editor.button('Audio options').click()
  if (await editor.button('List all outputs').isVisible())
    await editor.button('List all outputs').click()
  const [id] = await page.getByRole('combobox', { name: 'Audio output' }).selectOption({ index: 2 })
  await expect.poll(routed).toEqual([id, 44_100])
  await page.keyboard.press('Escape')
  expect(strongestHz(await recordOutput(page, 0.4))).toBeCloseTo(1000, -1)

  await page.reload()
  await expect.poll(routed).toEqual([expect.stringMatching(/./), 44_100])
})

/** Headless Chromium has one silent device. Another shows only in the rate that a context gets unless it asks for its own. */
function standInForDevice(sampleRate) {
  window.AudioContext = class extends AudioContext {
    constructor(options) {
      super({ sampleRate, ...options })
      const { connect } = AudioNode.prototype
      const speakers = new AnalyserNode(this, { fftSize: 16_384 })
      const { destination } = this
      AudioNode.prototype.connect = function (to, ...ports) {
        if (to === destination) connect.call(this, speakers)
        return connect.call(this, to, ...ports)
      }
      window.heardHz = () => {
        const levels = new Float32Array(speakers.frequencyBinCount)
        speakers.getFloatFrequencyData(levels)
        return (levels.indexOf(Math.max(...levels)) * this.sampleRate) / speakers.fftSize
      }
    }
  }
}

it.each([48_000, 96_000])(
  'plays and records at the right pitch on a %d Hz device',
  async (rate) => {
    const { page } = await openWorkstation()
    await page.addInitScript(standInForDevice, rate)
    await page.reload()
    await page.locator('[data-ready]').waitFor()
    await editorOf(page).open(twoTones())
    const samples = (await recordOutput(page, 0.4)).subarray(-8820)
    expect(amplitudeAt(samples, 1000)).toBeCloseTo(0.1, 3)
    await expect.poll(() => page.evaluate(() => window.heardHz())).toBeCloseTo(1000, -1)
  },
)

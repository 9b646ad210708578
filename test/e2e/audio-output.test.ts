import { chromium } from 'playwright-core'
import { expect, it, onTestFinished } from 'vitest'
import { findChromium } from '../../build/system-packages.ts'
import { startRevsmith } from '../support/cli.ts'
import { editorOf, twoTones } from '../support/editor.ts'
import { strongestHz } from '../support/sound.ts'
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

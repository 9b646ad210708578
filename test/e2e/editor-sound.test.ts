import Sqlite from 'better-sqlite3'
import { expect, it } from 'vitest'
import { addNode, connect, createNode, findNode } from '../../src-core/patch/edits.ts'
import { readFactoryPreset } from '../../src-main/library/factory-presets.ts'
import { openWorkstation } from '../support/browser.ts'
import { startRevsmith } from '../support/cli.ts'
import { editorOf, tone, twoTones } from '../support/editor.ts'
import { scratchFolder } from '../support/files.ts'
import { buildPatch, wire } from '../support/patches.ts'
import { amplitudeAt, pcm16, sharpestBend, sine } from '../support/sound.ts'
import { launchWindow, recordOutput, typeValue } from '../support/window.ts'

/** In whole dB, and -80 for anything quieter. */
async function levelsDb(page, ...frequenciesHz) {
  const samples = (await recordOutput(page, 0.35)).subarray(-8820)
  return frequenciesHz.map((hz) =>
    Math.max(-80, Math.round(20 * Math.log10(amplitudeAt(samples, hz)))),
  )
}

it('plays bypass, solo, one wire and a macro, shows what a wire carries, and rewires without a click', async () => {
  const { page } = await openWorkstation({ width: 1280, height: 720 })
  const editor = editorOf(page)
  const patch = twoTones(
    { speed: { type: 'signal', y: 400 }, curve: { type: 'curve', x: 300, y: 400 } },
    ['speed:value > curve:input'],
  )
  await editor.open({
    ...patch,
    nodes: [...patch.nodes, { id: 'odd', type: 'from-the-future', x: 640, y: 400 }],
  })
  expect(await editor.refusal()).toMatch(/cannot play/)
  expect(await editor.item('odd').locator('.broken').innerText()).toMatch(/unknown node type/)
  const heard = () => levelsDb(page, 200, 1000)
  expect(await heard()).toEqual([-26, -20])

  await editor.item('gain').click()
  await page.keyboard.press('s')
  expect(await heard()).toEqual([-26, -80])
  await page.keyboard.press('b')
  expect(await heard()).toEqual([-20, -80])
  for (const key of ['b', 's']) await page.keyboard.press(key)

  await typeValue(page, 'Speed', 50)
  const control = await editor.onWire('speed:value > curve:input')
  await page.mouse.move(control.x, control.y)
  await expect.poll(() => page.getByRole('tooltip').innerText()).toMatch(/^50\b/m)
  const audio = await editor.onWire('low > gain')
  await page.mouse.click(audio.x, audio.y)
  await expect.poll(() => page.getByRole('tooltip').innerText()).toContain('-20.0 dBFS peak')
  expect(await heard()).toEqual([-20, -80])
  await page.keyboard.press('Escape')

  await editor.button('Add a macro').click()
  await page.getByRole('combobox', { name: 'Add a parameter' }).selectOption('high:frequencyHz')
  await typeValue(page, 'Macro 1', -100)
  expect(await levelsDb(page, 200, 500, 1000)).toEqual([-26, -20, -80])

  const whileRewiring = await recordOutput(page, 0.2, async () => {
    await editor.drag(await editor.socket('high', 'out'), await editor.socket('gain', 'in'))
    await editor.item('gain').click()
    for (const key of ['b', 's', 'Delete', 'Control+z', 'Control+z', 'x'])
      await page.keyboard.press(key)
  })
  // The three tones alone bend by up to 0.0011 a sample; a cut would bend by about 0.1.
  expect(sharpestBend(whileRewiring)).toBeLessThan(0.002)
  expect(sharpestBend(whileRewiring)).toBeGreaterThan(0.0005)
})

it('compares two states at one A-weighted level, and records A-weighted', async () => {
  const { page } = await openWorkstation()
  const editor = editorOf(page)
  await editor.open(buildPatch({ tone: { ...tone(100), x: -300 } }, ['tone > out']))
  await editor.button('Side B').click()
  await editor.item('tone').click()
  await typeValue(page, 'Frequency', 1000)
  // The A curve is 19.1 dB down at 100 Hz.
  await page.getByRole('button', { name: /^Level match: −19\.[12] dB/ }).waitFor()
  expect(await levelsDb(page, 100, 1000)).toEqual([-80, -39])
  await page.keyboard.press('x')
  expect(await levelsDb(page, 100, 1000)).toEqual([-20, -80])

  await editor.button('Audio options').click()
  await page.getByRole('combobox', { name: 'Record as' }).selectOption('A-weighted')
  await page.keyboard.press('Escape')
  expect(await levelsDb(page, 100)).toEqual([-39])

  await editor.button('New patch').click()
  await page.getByRole('dialog', { name: 'Discard side B?' }).waitFor()
})

it('leaves a welcome melody out of the level match, unless it is all that a side has', async () => {
  const { page } = await openWorkstation()
  const editor = editorOf(page)
  const { patch } = readFactoryPreset('welcome')
  const hum = createNode('oscillator', 'hum', { ...tone(1000, -50), y: 400 })
  await editor.open(connect(addNode(patch, hum), wire('hum > out')))
  const match = page.getByRole('button', { name: /^Level match/ })
  await editor.button('Side B').click()
  await editor.item('hum').click()
  // The melody is some 25 dB above the hum, and would hide this step.
  await typeValue(page.getByRole('complementary', { name: 'Inspector' }), 'Level', -44)
  await expect.poll(() => match.innerText()).toBe('−6.0 dB')

  await editor.button('Bypass').click()
  await match.click()
  await expect.poll(() => page.getByText(/^B is at/).innerText()).toMatch(/−[23]\d\.\d dBFS/)
})

it('marks unsaved work, and recovers it with its audio after the process is killed', async ({
  onTestFinished,
}) => {
  const home = scratchFolder()
  const host = startRevsmith(['open', '--browser', '--no-launch'], { REVSMITH_HOME: home })
  onTestFinished(() => host.stop())
  const first = await launchWindow((await host.printed(/http:\S+/))[0])
  onTestFinished(() => first.browser.close())
  const samples = pcm16(sine(300, 0.2, 0.5))
  await editorOf(first.page).open(twoTones({ voice: { type: 'granular', y: 400, samples } }))
  await editorOf(first.page).item('low').click()
  await typeValue(first.page, 'Frequency', 333)
  await first.page.getByText('Unsaved', { exact: true }).waitFor()
  const library = new Sqlite(`${home}/library.sqlite`, { readonly: true })
  onTestFinished(() => void library.close())
  const autosaves = () => library.prepare('SELECT document FROM autosaves').pluck().all()
  await expect.poll(autosaves).toEqual([expect.stringContaining('333')])
  await host.stop('SIGKILL')
  await first.browser.close()

  const { page } = await openWorkstation({ home })
  const editor = editorOf(page)
  await editor.button('Recover').click()
  await page.getByText('Unsaved', { exact: true }).waitFor()
  const recovered = await editor.patch()
  expect(findNode(recovered, 'low').params.frequencyHz).toBe(333)
  expect(Object.values(recovered.audio)).toEqual([{ name: 'voice', samples }])
  await editor.button('Save').click()
  await expect.poll(autosaves).toEqual([])
})

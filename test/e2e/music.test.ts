import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { peakOf } from '../../src-core/dsp/levels.ts'
import { openWorkstation } from '../support/browser.ts'
import { revsmithJson } from '../support/cli.ts'
import { editorOf, twoTones } from '../support/editor.ts'
import { dataPath, hasData, scratchFile } from '../support/files.ts'
import { midiFile, note, tempo } from '../support/midi.ts'
import { hzOfKey, sinePatch } from '../support/notes.ts'
import { amplitudeAt } from '../support/sound.ts'
import { dropFiles, goTo, recordOutput, savedFile, typeValue } from '../support/window.ts'

const TUNE = scratchFile(
  'tune.mid',
  midiFile([[tempo(0, 100), ...note(0, 1, 72), ...note(1, 8, 79), ...note(0, 1, 36, 100, 9)]]),
)

it('plays an instrument from three keyboards, and draws and imports a chime', async () => {
  const { page } = await openWorkstation({ width: 1280, height: 720 })
  const editor = editorOf(page)
  const keysHeard = async (...keys) => {
    const sound = (await recordOutput(page, 0.5)).subarray(-8192)
    return keys.filter((key) => amplitudeAt(sound, hzOfKey(key)) > 0.05)
  }
  await page.evaluate(() => {
    const input = Object.assign(new EventTarget(), {
      name: 'Keys',
      state: 'connected',
      open: async () => input,
    })
    navigator.requestMIDIAccess = async () =>
      Object.assign(new EventTarget(), { inputs: new Map([[1, input]]) })
    window.send = (...data) =>
      input.dispatchEvent(Object.assign(new Event('midimessage'), { data: Uint8Array.from(data) }))
  })
  await editor.open(sinePatch())

  await editor.button('Computer keys').click()
  for (const key of ['a', 'd']) await page.keyboard.down(key)
  expect(await keysHeard(60, 62, 64)).toEqual([60, 64])
  for (const key of ['a', 'd']) await page.keyboard.up(key)

  await editor.button('MIDI keyboard').click()
  await page.getByText('Listening to Keys.').waitFor()
  await page.evaluate(() =>
    [
      [0xb0, 64, 127],
      [0x90, 69, 110],
      [0x90, 69, 0],
      [0xe0, 127, 127],
    ].forEach((data) => window.send(...data)),
  )
  expect(await keysHeard(60, 69, 71)).toEqual([71])
  await page.evaluate(() => [window.send(0xb0, 64, 0), window.send(0xe0, 0, 64)])
  expect(await keysHeard(69, 71)).toEqual([])

  const clicked = await recordOutput(page, 0.1, () =>
    page.locator('[data-key=C5]').click({ delay: 300, position: { x: 8, y: 44 } }),
  )
  expect(peakOf(clicked)).toBeGreaterThan(0.1)
  await editor.item('group:voice').locator('.title').click()
  await typeValue(page, 'Voices', 3)
  expect((await editor.patch()).groups[0].voices).toBe(3)

  await editor.open(twoTones())
  await page.getByRole('button', { name: 'Seat-belt reminder' }).click()
  const phrase = async () => (await editor.patch()).nodes.find(({ id }) => id === 'belt').data
  const first = page.getByRole('button', { name: 'B5 at beat 1', exact: true })
  await goTo(page, 'MIDI')
  await goTo(page, 'Design')
  // The drag below needs the roll to be scrolled to its notes again.
  const box = await first.boundingBox()
  const beat = box.width / 0.4
  await page.mouse.click(box.x + 1.1 * beat, box.y + 15)
  await editor.drag({ x: box.x + 9, y: box.y + 5 }, { x: box.x + 9 + beat / 4, y: box.y - 15 })
  await page.keyboard.press('Shift+ArrowRight')
  await typeValue(page, 'Note velocity', 64)
  await page.getByRole('button', { name: 'G5 at beat 1.5' }).dblclick()
  expect((await phrase()).notes).toEqual([
    { startBeats: 0.25, beats: 0.65, key: 85, velocity: 64 },
    { startBeats: 1, beats: 0.4, key: 82, velocity: 100 },
  ])

  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    editor.button('Import MIDI').click(),
  ])
  await chooser.setFiles(TUNE)
  await page.getByText('The phrase has 2 of the file’s 3 notes').waitFor()
  expect((await phrase()).notes.map(({ key }) => key)).toEqual([72, 79])
  const chime = await recordOutput(page, 1.2, () => editor.button('Play the phrase').click())
  expect(amplitudeAt(chime, hzOfKey(79))).toBeGreaterThan(0.005)
})

it.skipIf(!hasData)(
  'makes an instrument of a recording, and plays and exports a MIDI file on it',
  async () => {
    const { page } = await openWorkstation({ width: 1280, height: 720 })
    const editor = editorOf(page)
    await dropFiles(page, dataPath('recordings/instruments/violin-b3.wav'))
    await page.getByRole('tab', { name: 'Note' }).click()
    await editor.button('Make instrument').click()
    await page.getByText(/^B3 .* harmonics that hold while the key is down/).waitFor()
    await editor.button('Open in Design').click()
    await editor.item('group:voice').locator('.title').dblclick()
    await editor.item('tone').locator('.title').click()
    expect(await page.getByLabel('Partial 1 decay value').inputValue()).toBe('Holds')
    await typeValue(page, 'Partial 2 level', -50)
    const { partials } = (await editor.patch()).nodes.find(({ id }) => id === 'tone').data
    expect(Math.max(...partials[1].levelsDb)).toBe(-50)

    await dropFiles(page, scratchFile('cut.mid', readFileSync(TUNE).subarray(0, 30)))
    await page.getByText('cut.mid: the MIDI file is cut off in track 1 of 1.').waitFor()
    await dropFiles(page, TUNE)
    await page
      .getByLabel('Instrument of part 1')
      .selectOption({ label: 'In Design: violin-b3 instrument' })
    await page.getByLabel('Hear part 2').uncheck()
    await editor.button('Play').click()
    await page.keyboard.press('Space')
    await editor.button('Stop the piece').waitFor()
    await editor.button('Play').waitFor()
    const position = page.getByRole('slider', { name: 'Position' })
    await expect
      .poll(async () => Number(await position.getAttribute('aria-valuenow')), { timeout: 20_000 })
      .toBeGreaterThan(0.5)

    const wav = await savedFile(page, () => editor.button('Export WAV').click())
    const m4a = await savedFile(page, () => editor.button('Export M4A').click())
    const [lossless, lossy] = await Promise.all(
      [wav, m4a].map((path) => revsmithJson('inspect', path)),
    )
    expect(lossless).toMatchObject({ channels: 2, frames: 7.4 * 44_100 })
    // The usual piano would have died away.
    expect(lossless.rms / lossless.peak).toBeGreaterThan(0.2)
    expect(lossy.rms / lossless.rms).toBeCloseTo(1, 1)

    await page.getByLabel('Instrument of part 1').selectOption('bell')
    page.on('dialog', (dialog) => dialog.accept())
    await page.reload()
    await goTo(page, 'MIDI')
    await dropFiles(page, TUNE)
    await expect.poll(() => page.getByLabel('Instrument of part 1').inputValue()).toBe('bell')
  },
)

import Papa from 'papaparse'
import { readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it, vi } from 'vitest'
import { UPLOAD_ROUTE } from '../../src-core/api/uploads.ts'
import { wavHeader } from '../../src-core/dsp/wav-bytes.ts'
import { hasFfmpeg, largestDifference, readAudio } from '../support/audio-files.ts'
import { openWorkstation } from '../support/browser.ts'
import { revsmithJson } from '../support/cli.ts'
import { dataPath, hasData, scratchFile, scratchFolder, wavBytes } from '../support/files.ts'
import { amplitudeAt, sine } from '../support/sound.ts'
import { dropFiles, dropFolder, goTo, savedFile, typeValue } from '../support/window.ts'

/** 440 Hz and 3 kHz, for four seconds. */
function chord(name, gain = 1) {
  const high = sine(3000, 4, 0.125 * gain)
  return scratchFile(name, wavBytes([sine(440, 4, 0.5 * gain).map((x, i) => x + high[i])]))
}

function controls(page) {
  const button = (name) => page.getByRole('main').getByRole('button', { name, exact: true })
  const plot = (name) => page.getByRole('img', { name: `Spectrogram of ${name}` })
  return {
    button,
    tab: (name) => page.getByRole('tab', { name }).click(),
    drawn: (name) => plot(name).and(page.locator('[aria-busy=false]')).waitFor(),
    reading: (letter = '') =>
      page
        .getByRole('group', { name: `Cursor ${letter}` })
        .first()
        .innerText(),
    async csv(name) {
      await page.locator('[role=tabpanel] > [aria-busy=true]').waitFor({ state: 'detached' })
      const text = readFileSync(await savedFile(page, () => button(name).click()), 'utf8')
      return Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data
    },
    /** With the whole logarithmic axis in view; `share` is of the width. */
    async point(name, share, hz) {
      const { x, y, width, height } = await plot(name).boundingBox()
      await page.mouse.move(
        x + share * width,
        y + height * (1 - Math.log(hz / 20) / Math.log(22_050 / 20)),
      )
    },
  }
}

/** The levels of the two tones in what goes to the loudspeakers, in steps of 1/8 of full scale. */
async function heard(page) {
  const samples = await page.evaluate(() => {
    const { analyser } = document
      .querySelector('#app')
      .__vue_app__.config.globalProperties.$pinia._s.get('monitor')
    const block = new Float32Array(analyser.fftSize)
    analyser.getFloatTimeDomainData(block)
    return [...block]
  })
  return [440, 3000].map((hz) => Number((8 * amplitudeAt(samples, hz)).toFixed(1)))
}

it('shows, measures, plays, names, trims and exports a recording', async () => {
  const { page } = await openWorkstation()
  const { button, tab, drawn, reading, csv, point } = controls(page)
  const typed = async (name) =>
    parseFloat(await page.getByRole('textbox', { name: `${name} value`, exact: true }).inputValue())
  const audio = chord('tones.wav')
  await dropFiles(page, scratchFile('notes.wav', 'not a sound'), audio)
  await page.getByText(/notes\.wav: this is not an audio file/).waitFor()
  await page.getByRole('region', { name: 'Notices' }).getByRole('button').first().click()
  await drawn('tones.wav')

  // A steady sound is one colour along its middle, across every tile.
  const coloursAlongMiddle = () =>
    page.getByRole('img', { name: 'Waveform of' }).evaluate((canvas) => {
      const row = canvas.getContext('2d').getImageData(1, canvas.height >> 1, canvas.width - 2, 1)
      return [...new Set(new Uint32Array(row.data.buffer))].map((colour) => colour >>> 24)
    })
  await expect.poll(coloursAlongMiddle).toEqual([255])

  const flags = ['-o', scratchFile('a.png')]
  await revsmithJson('spectrogram', audio, ...flags)
  const picture = await savedFile(page, () => button('Export the picture').click())
  expect(readFileSync(picture).equals(readFileSync(flags[1]))).toBe(true)

  await page.getByLabel('Window type').selectOption('flat-top')
  await page.getByLabel('Window size').selectOption('4096')
  await button('Harmonic cursor').click()
  await point('tones.wav', 0.5, 440)
  await expect
    .poll(() => reading())
    .toMatch(/^(1\.99|2\.00)\d* s\s+4[34]\d\.\d Hz\s+A4 .* ct\s+-6\.0 dBFS$/)
  const lines = await page
    .locator('[data-mark=harmonic]')
    .evaluateAll((all) => all.map((line) => line.getBoundingClientRect().y))
  expect(Math.abs(lines[0] - lines[1] - (lines[1] - lines[3]))).toBeLessThanOrEqual(2)

  expect(await csv('Peaks as CSV')).toMatchObject([
    { level_dbfs: expect.closeTo(-6.02, 1) },
    { level_dbfs: expect.closeTo(-18.06, 1) },
  ])
  expect(await csv('Third octaves as CSV')).toContainEqual({ band_hz: 3150, level_dbfs: -18.06 })
  expect(Math.max(...(await csv('Spectrum as CSV')).map((row) => row.peak_hold_dbfs))).toBeCloseTo(
    -6.02,
    1,
  )
  await page.getByRole('img', { name: 'Spectrum', exact: true }).getByText('3 kHz').waitFor()
  expect(
    readFileSync(await savedFile(page, () => button('Spectrum as PNG').click())).toString(
      'latin1',
      1,
      4,
    ),
  ).toBe('PNG')

  await tab('Regions')
  await button('Loop').click()
  await button('Listen').click()
  await expect.poll(() => heard(page)).toEqual([4, 1])
  await page.getByLabel('Isolation').selectOption('low')
  await typeValue(page, 'High corner', 1000)
  await expect.poll(() => heard(page)).toEqual([4, 0])
  await page.getByLabel('Isolation').selectOption('high')
  await typeValue(page, 'Low corner', 1500)
  await expect.poll(() => heard(page)).toEqual([0, 1])
  await page.getByLabel('Isolation').selectOption('band')
  await typeValue(page, 'High corner', 1600)
  await expect.poll(() => heard(page)).toEqual([0, 0])
  await page.getByLabel('Isolation').selectOption('off')
  await point('tones.wav', 0.25, 2000)
  await page.mouse.down()
  await point('tones.wav', 0.5, 5000)
  await page.mouse.up()
  await expect.poll(() => heard(page)).toEqual([0, 1])
  await page.keyboard.press('Space')
  await expect.poll(() => heard(page)).toEqual([0, 0])

  // One sound at a time: Play in the drive bar stops the recording.
  await page.keyboard.press('Space')
  await expect.poll(() => heard(page)).toEqual([0, 1])
  await page.getByRole('button', { name: 'Play', exact: true }).click()
  await button('Listen').waitFor()
  await page.getByRole('button', { name: 'Stop', exact: true }).click()

  await typeValue(page, 'Start', 1)
  await typeValue(page, 'End', 2.5)
  await button('Add region').click()
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('=Whine')
  await page.keyboard.press('Enter')
  await button('=Whine').waitFor()
  expect(await csv('Regions as CSV')).toMatchObject([{ name: "'=Whine", start_s: 1, end_s: 2.5 }])

  await point('tones.wav', 2.5 / 4, 3000)
  await page.mouse.down()
  await point('tones.wav', 0.75, 3000)
  await page.mouse.up()
  await expect.poll(() => typed('End')).toBeCloseTo(3, 1)
  expect(await typed('Start')).toBe(1)
  await typeValue(page, 'End', 2.5)

  await button('Trim').click()
  await drawn('tones trimmed.wav')
  await button('Export audio').click()
  await page.getByLabel('Sample rate').selectOption('48000')
  const exported = await readAudio(await savedFile(page, () => button('Export').click()))
  expect(exported).toMatchObject({
    encoding: 's24',
    frames: 72_000,
    cues: [{ name: '=Whine', start: 0, frames: 72_000 }],
  })
  expect(amplitudeAt(exported.samples[0], 3000, 48_000)).toBeCloseTo(0.125, 3)

  const axis = (name) => page.getByRole('group', { name }).innerText()
  await point('tones trimmed.wav', 0.5, 3000)
  await page.keyboard.down('Alt')
  await page.mouse.wheel(0, -1200)
  await page.keyboard.up('Alt')
  await expect.poll(() => axis('Frequency axis')).toMatch(/^2\.[3-5] kHz\s.*\s3\.[1-4] kHz$/s)
  await page.getByRole('img', { name: 'Spectrogram of' }).focus()
  const numbers = async () => (await reading()).match(/[\d.]+/g).map(Number)
  const [timeS, pitch] = await numbers()
  await page.keyboard.press('ArrowRight')
  await page.keyboard.press('ArrowUp')
  await expect.poll(async () => (await numbers())[1]).toBeGreaterThan(pitch)
  expect((await numbers())[0]).toBeGreaterThan(timeS)

  await page.getByLabel('Frequency scale').selectOption('linear')
  expect(await axis('Frequency axis')).toMatch(/^2\.[3-5] kHz/)
  await button('Show everything').click()
  await expect.poll(() => axis('Frequency axis')).toMatch(/^0 Hz/)
  await page.getByLabel('Frequency scale').selectOption('mel')
  await typeValue(page, 'Range', 30)
  await expect.poll(() => axis('Level scale')).toMatch(/^-4[45]\s.*-1[56]$/s)
  await point('tones trimmed.wav', 0.5, 440)
  await page.mouse.wheel(0, -2400)
  await expect.poll(() => axis('Time axis')).toMatch(/^0\.74\d\d s/)
  const heightOf = async (name) => (await page.getByRole('img', { name }).boundingBox()).height
  await button('Tall waveform').click()
  expect(await heightOf('Waveform of')).toBeGreaterThan(await heightOf('Spectrogram of'))
  await page.keyboard.press('PageDown')
  await expect.poll(() => axis('Time axis')).toMatch(/^0\.75\d\d s/)
  await drawn('tones trimmed.wav')
})

it('compares two sounds, either of which may be the patch along a drive', async () => {
  const { page } = await openWorkstation()
  const { button, tab, drawn, reading, point } = controls(page)
  await dropFiles(page, chord('quiet.wav', 0.5), chord('loud.wav'))
  await drawn('loud.wav')
  await tab('Compare')
  await page.getByLabel('Second sound', { exact: true }).selectOption({ label: 'quiet.wav' })
  await page.getByLabel('Show the difference').check()
  await drawn('the difference')
  await point('quiet.wav', 0.5, 440)
  await expect.poll(() => reading('A − B')).toBe('+6.0 dB')
  expect(await reading('A')).toMatch(/^(1\.99|2\.00)/)
  const timeAxis = () => page.getByRole('group', { name: 'Time axis' }).first().innerText()
  await page.mouse.wheel(0, -1000)
  await expect.poll(timeAxis).toMatch(/^1\.9 s\s+2\.0 s\s+2\.1 s$/)
  await page.mouse.wheel(2000, 0)
  await expect.poll(() => reading('A')).toMatch(/^3\.8/)
  await typeValue(page, 'Delay', 0.25)
  await drawn('the difference')
  expect(await timeAxis()).toMatch(/^3\.7 s/)
  await typeValue(page, 'Delay', 0)
  await button('Listen').click()
  await button('Loop').click()
  await button('Hear B').click()
  await expect.poll(() => heard(page)).toEqual([2, 0.5])
  await button('Match level').click()
  await expect.poll(() => heard(page)).toEqual([4, 1])

  await page.getByRole('combobox', { name: 'Along' }).selectOption('pull-away-and-reverse')
  await button('Render as B').click()
  await page.getByRole('region', { name: /^View of .* along / }).waitFor()
  await button('Swap A and B').click()
  await expect.poll(() => page.getByRole('heading', { level: 1 }).innerText()).toMatch(/ along /)
  await drawn('the difference')
  await page.getByRole('combobox', { name: 'Along' }).selectOption('full-throttle')
  await button('Render as A').click()
  await expect
    .poll(() => page.getByRole('heading', { level: 1 }).innerText())
    .toMatch(/ along Full throttle/)
  await drawn('the difference')
})

it.skipIf(!hasData || !hasFfmpeg)(
  'imports a folder, a long file, and M4A without ffmpeg, and keeps them',
  async () => {
    vi.stubEnv('REVSMITH_FFMPEG', scratchFile('absent'))
    const { page, home } = await openWorkstation().finally(vi.unstubAllEnvs)
    const { button, tab, drawn, point } = controls(page)
    async function choose(name, path) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(name).click()])
      await chooser.setFiles(path)
    }
    const notices = page.getByRole('region', { name: 'Notices' }).locator('> *')
    const dismiss = (hasText) => notices.filter({ hasText }).getByRole('button').click()
    const listed = page.getByRole('complementary', { name: 'Recordings' }).getByRole('listitem')
    await goTo(page, 'Analyze')
    const folder = dirname(scratchFile('音.flac', readFileSync(dataPath('formats/flac-5-1.flac'))))
    for (const name of ['notes.txt', 'Thumbs.db']) writeFileSync(join(folder, name), 'Dry road')
    writeFileSync(join(folder, 'lost.wav'), Buffer.alloc(100))
    await dropFolder(page, folder)
    await dismiss('Passed over, as not audio: notes.txt, Thumbs.db.')
    await dismiss('lost.wav: this is not an audio file')
    await drawn('音.flac')
    await tab('Regions')
    rmSync(join(home, 'decoded'), { recursive: true })
    await page.getByLabel('Channel', { exact: true }).selectOption('Channel 6')
    await drawn('音.flac')

    const m4a = dataPath('formats/m4a-aac.m4a')
    await choose('Import', m4a)
    await drawn('m4a-aac.m4a')
    await button('Export audio').click()
    await page.getByLabel('Format').selectOption('flac24')
    const [mine] = (await readAudio(await savedFile(page, () => button('Export').click()))).samples
    const [expected] = (await readAudio(m4a)).samples
    expect(mine).toHaveLength(425_984)
    expect(largestDifference(mine, expected)).toBeLessThan(1e-3)

    // Refused by its header, before any of it is copied.
    const header = wavHeader({ sampleRate: 1000, channels: 1, frames: 13 * 3_600_000, bits: 16 })
    const tooLong = scratchFile('day.wav', header)
    truncateSync(tooLong, 2 * 13 * 3_600_000)
    const posts = []
    page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()))
    await choose('Import', tooLong)
    await dismiss('day.wav: the recording is longer than the limit of 12 hours')
    expect(posts).toEqual([])

    // The copying is held up until a stretch of the preview has been selected.
    const selected = Promise.withResolvers()
    await page.route(
      ({ pathname }) => pathname.startsWith(UPLOAD_ROUTE),
      (route) => selected.promise.then(() => route.continue()),
    )
    await choose(
      'Import',
      scratchFile('long.wav', wavBytes([sine(440, 100, 0.25).map((x) => x + 0.1)])),
    )
    await drawn('long.wav')
    await point('long.wav', 0.25, 440)
    await page.mouse.down()
    await point('long.wav', 0.5, 440)
    await page.mouse.up()
    selected.resolve()
    await page.getByRole('status', { name: 'Warnings' }).getByText('DC offset').waitFor()
    const end = page.getByRole('textbox', { name: 'End value', exact: true })
    expect(parseFloat(await end.inputValue())).toBeCloseTo(50, 0)
    await button('Remove').first().click()
    await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click()
    await expect.poll(() => listed.count()).toBe(2)

    // The second of three files cannot be read until Cancel has been pressed.
    const takes = scratchFolder()
    for (const take of [1, 2, 3])
      writeFileSync(join(takes, `${take}.wav`), wavBytes([sine(440 * take, 4, 0.5)], 8000))
    await page.evaluate(() => {
      const cancelled = new Promise((resolve) => (globalThis.readOn = resolve))
      File.prototype.slice = function (...range) {
        const part = Blob.prototype.slice.apply(this, range)
        if (this.name !== '2.wav') return part
        return { arrayBuffer: () => cancelled.then(() => part.arrayBuffer()) }
      }
    })
    await page.getByLabel('Window size').selectOption('16384')
    await choose('Add a folder', takes)
    await page.getByText('Importing a folder: 2 of 3').waitFor()
    await page.getByRole('button', { name: 'Cancel' }).click()
    await page.evaluate(() => globalThis.readOn())
    await page.getByText('Importing a folder').waitFor({ state: 'detached' })
    await expect.poll(() => listed.count()).toBe(3)
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('1.wav')
    // At 8 kHz, the usual 0.17 s is nearest to 1024 samples.
    expect(await page.getByLabel('Window size').inputValue()).toBe('1024')
  },
)

it('numbers cues apart however fast they come, and shows a recording’s facts in the library', async () => {
  const { page } = await openWorkstation({ files: [chord('tones.wav')] })
  const { button, tab, drawn } = controls(page)
  await drawn('tones.wav')
  await tab('Regions')
  await page.evaluate(() => {
    for (let press = 0; press < 3; press++)
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'm', bubbles: true }))
  })
  await expect.poll(() => button(/^Cue \d/).allInnerTexts()).toEqual(['Cue 1', 'Cue 2', 'Cue 3'])
  await goTo(page, 'Library')
  await page.getByRole('complementary', { name: 'Shelves' }).getByText('Recordings').click()
  await page.getByText('Recording · 4.0 s · 44.1 kHz · 1 ch').waitFor()
})

it('leaves the cursor where a key put it just after the wheel', async () => {
  const { page } = await openWorkstation({ files: [chord('tones.wav')] })
  const { drawn, point, reading } = controls(page)
  await drawn('tones.wav')
  await point('tones.wav', 0.5, 3000)
  await page.getByRole('img', { name: 'Spectrogram of' }).evaluate(async (plot) => {
    plot.dispatchEvent(new WheelEvent('wheel', { deltaY: -100, altKey: true, bubbles: true }))
    plot.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight' }))
    await new Promise((resolve) => setTimeout(resolve, 300))
  })
  expect(Number.parseFloat(await reading())).toBeGreaterThan(2.01)
})

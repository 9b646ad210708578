import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { openWorkstation } from '../support/browser.ts'
import { scratchFile, scratchFolder, wavBytes } from '../support/files.ts'
import { ratingsCsv, syntheticRatings } from '../support/ratings.ts'
import { sine } from '../support/sound.ts'
import { dropFiles, dropFolder, goTo, savedFile, typeValue } from '../support/window.ts'

const NAME = 'Jury </script><img src=x>'
const TONES = { 'low.wav': 150, 'middle.wav': 1000, '=high.wav': 5000 }

const button = (scope, name) => scope.getByRole('button', { name, exact: true })

async function buildTest(page, sounds, design) {
  await goTo(page, 'Jury')
  await button(page, 'New test').click()
  const dialog = page.getByRole('dialog')
  for (const name of sounds)
    await dialog.getByRole('checkbox', { name: new RegExp(`^${name}`) }).check()
  await dialog.getByRole('textbox', { name: 'Name', exact: true }).fill(NAME)
  await dialog.getByRole('textbox', { name: 'Attributes' }).fill('sharp')
  await dialog.getByRole('combobox', { name: 'Design' }).selectOption(design)
  await typeValue(page, 'Length', 1)
  await typeValue(page, 'Repeated trials', design === 'pairs' ? 1 : 0)
  await button(dialog, 'Build the test').click()
  await page.getByText('No answers yet').waitFor()
}

/** The scripted listener finds sounds sharper in the order that they were chosen. */
async function rate(page, offset) {
  const slider = page.getByRole('slider', { name: 'sharp' })
  expect(await slider.isDisabled()).toBe(true)
  await button(page, 'Play').click()
  const heard = await page.evaluate(() =>
    [...document.querySelectorAll('audio')].findIndex((audio) => !audio.paused),
  )
  await slider.fill(String(10 + 35 * heard + ((offset * (heard + 1)) % 7)))
  await page.getByRole('button', { name: /Next|Finish/ }).click()
}

it('builds a test, has it answered offline on a phone-sized page, imports the answers once, and plots them', async () => {
  const { page } = await openWorkstation()
  await dropFiles(
    page,
    ...Object.entries(TONES).map(([name, hz]) => scratchFile(name, wavBytes([sine(hz, 0.5, 0.5)]))),
  )
  await page.getByRole('heading', { name: '=high.wav' }).waitFor()
  await buildTest(page, Object.keys(TONES), 'rating')
  const file = await savedFile(page, () => button(page, 'Export test').click())
  expect(readFileSync(file, 'utf8')).not.toContain('middle.wav')

  const phone = await (
    await page
      .context()
      .browser()
      .newContext({ viewport: { width: 360, height: 640 }, offline: true })
  ).newPage()
  phone.on('dialog', (dialog) => dialog.accept())
  await phone.goto(pathToFileURL(file).href)
  expect(await phone.getByRole('heading').innerText()).toBe(NAME)
  const answers = []
  for (const listener of [1, 2, 3]) {
    await phone.getByLabel('How old').selectOption(listener < 3 ? 'Under 25' : '45 to 64')
    await button(phone, 'Start').click()
    await rate(phone, listener)
    await phone.reload()
    await phone.getByText('Sound 2 of 3').waitFor()
    await rate(phone, listener)
    await rate(phone, listener)
    answers.push(await savedFile(phone, () => button(phone, 'Save answers').click()))
    await button(phone, 'Start again for another listener').click()
  }

  await dropFiles(page, answers[0])
  await page.getByText('answers.json: 1 new listener.').waitFor()
  const folder = scratchFolder()
  for (const [index, path] of answers.entries()) copyFileSync(path, join(folder, `${index}.json`))
  writeFileSync(join(folder, '1 cut.json'), readFileSync(answers[1]).subarray(0, 60))
  await dropFolder(page, folder)
  await page.getByText('3 files: 2 new listeners, 1 already counted.').waitFor()
  expect(await page.getByRole('region', { name: 'Notices' }).innerText()).toMatch(
    /^1 cut.json: .*$/,
  )
  const results = page.getByRole('region', { name: 'sharp' })
  await results.getByText('=high.wav is rated more sharp than middle.wav and low.wav.').waitFor()
  expect(await results.innerText()).toContain('F(2, 6)')
  await expect
    .poll(() => results.getByRole('img', { name: 'Box plot' }).locator('path.box').count())
    .toBe(3)
  await expect
    .poll(() =>
      results.getByRole('img', { name: 'Tukey intervals' }).locator('path.xerror').count(),
    )
    .toBe(3)
  expect(await results.textContent()).toMatch(/Sharpness0\.9\d/)

  const report = readFileSync(await savedFile(page, () => button(page, 'Report').click()), 'utf8')
  expect([report.includes('<img'), report.includes('<svg'), report.includes('F(2, 6)')]).toEqual([
    false,
    true,
    true,
  ])
  await page
    .getByRole('combobox', { name: 'Listener group' })
    .selectOption({ label: 'Under 25 (2)' })
  await results.getByText('Too few listeners').waitFor()
})

it('runs a test of pairs in the window, and resumes it after an interruption', async () => {
  const { page } = await openWorkstation()
  await buildTest(page, ['First drive', 'V8'], 'pairs')
  await page.getByText('V8: the first 1 s of “Full throttle” in “Petrol saloon”.').waitFor()
  const sitting = page.getByRole('dialog', { name: 'Listening test' })

  async function choose(side) {
    for (const name of ['Play A', 'Play B']) {
      await button(sitting, name).click()
      await button(sitting, `${name} again`).waitFor()
    }
    await sitting.getByRole('radio', { name: side }).check()
    await sitting.getByRole('button', { name: /Next|Finish/ }).click()
  }

  await button(page, 'Run here').click()
  await button(sitting, 'Start').click()
  await choose('A')
  await button(sitting, 'Leave the test').click()
  await button(page, 'Resume at 2 of 2').click()
  await choose('B')
  await sitting.getByText('Thank you').waitFor()
  await button(sitting, 'See the results').click()
  await page.getByText('100 % alike').waitFor()
  await expect
    .poll(() => page.getByRole('img', { name: 'Bradley-Terry' }).locator('.point').count())
    .toBe(2)
  await page.getByRole('button', { name: /^Remove Listener/ }).click()
  await button(page, 'Remove').click()
  await page.getByText('No answers yet').waitFor()
})

it('imports a table of ratings, after naming its bad line', async () => {
  const { page } = await openWorkstation()
  await dropFiles(
    page,
    scratchFile('synthetic.csv', `${ratingsCsv(syntheticRatings())}p96,Sound 1,refined,\n`),
  )
  expect(await page.getByRole('dialog').innerText()).toContain('line 2567: the rating is missing')
  await button(page, 'Import the rest').click()
  await page.getByText('F(8, 846) = 39.47').waitFor()
  const exported = await savedFile(page, () => button(page, 'Export CSV').click())
  await dropFiles(page, exported)
  await button(page, 'Add to this test').click()
  await page.getByText('0 new listeners, 95 already counted').waitFor()
})

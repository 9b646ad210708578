import { expect, it } from 'vitest'
import { openWorkstation } from '../support/browser.ts'
import { startRevsmith } from '../support/cli.ts'
import { scratchFolder } from '../support/files.ts'
import { dropFiles, goTo, savedFile, typeValue } from '../support/window.ts'

const button = (scope, name) => scope.getByRole('button', { name, exact: true })
const rows = (page) => page.getByRole('list', { name: 'Items' }).getByRole('listitem')
const shelf = (page, name) =>
  button(page.getByRole('complementary', { name: 'Shelves' }), name).click()
const select = (page, name) => rows(page).getByText(name, { exact: true }).click()

async function fill(page, name, text) {
  await page.getByRole('textbox', { name, exact: true }).fill(text)
  await page.keyboard.press('Tab')
}

async function save(page, version) {
  await button(page, 'Save').click()
  await page.getByText(`as version ${version}.`).waitFor()
}

it('keeps versions to compare, approve and restore, and never lets one save hide another', async () => {
  const { page, home } = await openWorkstation()
  await fill(page, 'Patch name', 'Coupé')
  await save(page, 1)
  await page.locator('.vue-flow__node[data-id="tone"]').click()
  await typeValue(page, 'Resonance', 4)
  await save(page, 2)

  await goTo(page, 'Library')
  await select(page, 'Coupé')
  await expect
    .poll(() => page.getByRole('list', { name: 'Changes' }).innerText())
    .toMatch(/Tone: Resonance 1.2 Q → 4 Q/)
  await button(page, 'Approve').click()
  await rows(page).getByText('Version 2 approved').waitFor()
  await page
    .getByRole('region', { name: 'History' })
    .getByRole('button', { name: /^Version 1/ })
    .click()
  await button(page, 'Make latest').click()
  await page.getByRole('button', { name: /^Version 3/ }).waitFor()
  await button(page, 'A/B').click()
  await page.locator('.vue-flow__node[data-id="tone"]').click()
  expect(await page.getByRole('textbox', { name: 'Resonance value' }).inputValue()).toBe('1.2')
  await button(page, 'Side B').waitFor()

  await startRevsmith(['library', 'add', 'rpm-tone', '--name', 'Coupé'], { REVSMITH_HOME: home })
    .finished
  await button(page, 'Save').click()
  expect(await page.getByRole('dialog').innerText()).toContain('has reached version 4')
  await button(page, 'Save as a copy').click()
  await page.getByText('Saved “Coupé (2)” as version 1.').waitFor()
  expect(await page.getByRole('textbox', { name: 'Patch name' }).inputValue()).toBe('Coupé (2)')
})

it('finds, auditions, files, bins and backs up items, and starts on the chosen preset', async () => {
  const first = await openWorkstation()
  let { page } = first
  await fill(page, 'Patch name', 'Été <i>x</i>')
  await save(page, 1)
  await goTo(page, 'Library')
  await button(page, 'New project').click()
  await page.locator('[aria-label="Item name"]:focus').waitFor()
  await page.keyboard.type('Roadster\n')
  await shelf(page, 'Presets')
  const notes = rows(page).getByText(/^A soft major chord/)
  await notes.hover()
  expect(await notes.getAttribute('title')).toBe(await notes.innerText())
  await page.getByRole('searchbox', { name: 'Search the library' }).fill('ETE <I>')
  await expect.poll(() => rows(page).count()).toBe(1)
  await rows(page).locator('canvas[aria-busy=false]').waitFor()
  await button(page, 'Audition Été <i>x</i>').click()
  await expect
    .poll(async () =>
      Number(await page.getByRole('meter', { name: 'Peak level' }).getAttribute('aria-valuenow')),
    )
    .toBeGreaterThan(-40)

  await select(page, 'Été <i>x</i>')
  await page.getByRole('combobox', { name: 'Project' }).selectOption({ label: 'Roadster' })
  await button(page, 'At start-up').click()
  await button(page, 'Favourite Été <i>x</i>').click()
  await shelf(page, 'Roadster')
  await select(page, 'Été <i>x</i>')
  await button(page, 'Move to the bin').click()
  await page.getByText('Nothing here').waitFor()
  await shelf(page, 'Bin')
  await select(page, 'Été <i>x</i>')
  await button(page, 'Put back').click()
  await shelf(page, 'Favourites')
  await expect.poll(() => rows(page).count()).toBe(1)
  const backup = await savedFile(page, () => button(page, 'Back up').click())
  await first.close()
  ;({ page } = await openWorkstation({ home: scratchFolder() }))
  await dropFiles(page, backup)
  await button(page.getByRole('dialog'), 'Restore').click()
  await page.getByText('The library has been restored').waitFor()
  await page.reload()
  await expect
    .poll(() => page.getByRole('textbox', { name: 'Patch name' }).inputValue())
    .toBe('Été <i>x</i>')
  await goTo(page, 'Library')
  await button(page, 'Verify').click()
  await page.getByText('The library is sound').waitFor()
})

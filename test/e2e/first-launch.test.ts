import { expect, it } from 'vitest'
import { formatPatch } from '../../src-core/patch/file.ts'
import { openWorkstation } from '../support/browser.ts'
import { revsmithError } from '../support/cli.ts'
import { twoTones } from '../support/editor.ts'
import { scratchFile } from '../support/files.ts'

it('a first launch has a tour that leads from the demo recording to an engine, and only the first', async () => {
  const { page, home, close } = await openWorkstation({ tour: true, width: 1280, height: 720 })
  const tour = page.getByRole('region', { name: 'Tour' })
  const press = (name) => page.getByRole('button', { name, exact: true }).click()
  const inView = () => page.getByRole('main').getAttribute('aria-label')

  await press('Next')
  await press('Open the demo recording')
  await press('Find RPM')
  await press('Orders')
  await press('Open in Design')
  await page.locator('.vue-flow__node', { hasText: 'Engine' }).first().waitFor()
  await tour.getByText('3 of 7').waitFor()

  const visited = []
  for (let stop = 4; stop <= 7; stop++) {
    await press('Next')
    visited.push(await inView())
  }
  expect(visited).toEqual(['Drive', 'Measure', 'Jury', 'Device'])
  await press('Finish')
  await tour.waitFor({ state: 'detached' })
  await close()

  const files = [scratchFile('given.revpatch', formatPatch({ ...twoTones(), name: 'Given' }))]
  const second = (await openWorkstation({ home, files, tour: true })).page
  await expect.poll(() => second.title()).toBe('Given – Revsmith')
  expect(await second.getByRole('region', { name: 'Tour' }).count()).toBe(0)
  await second.getByRole('button', { name: 'Help' }).click()
  await second.getByRole('button', { name: 'Take the tour' }).click()
  await second.getByText('1 of 7').waitFor()
})

it('open names a file that is not there', async () => {
  expect(await revsmithError('open', '--no-launch', 'none.revpatch')).toMatch(/none\.revpatch: /)
})

import { AxeBuilder } from '@axe-core/playwright'
import { expect, it } from 'vitest'
import { openWorkstation } from '../support/browser.ts'
import { scratchFile, wavBytes } from '../support/files.ts'
import { midiFile, note } from '../support/midi.ts'
import { ratingsCsv, syntheticRatings } from '../support/ratings.ts'
import { sine } from '../support/sound.ts'
import { dropFiles, goTo } from '../support/window.ts'

const LOADED = {
  Design: '[aria-label^="Piano roll"]',
  MIDI: '[aria-label=Parts]',
  Analyze: 'canvas[aria-busy=false]',
  Drive: 'main canvas',
  Measure: 'text=Nothing is measured yet',
  Library: '[aria-label=Items] li',
  Jury: 'path.box',
  Device: 'text=Patch memory',
}

it('has no serious accessibility finding in any workspace, or in the tour', async () => {
  const { page } = await openWorkstation({ tour: true })
  await page.getByRole('button', { name: 'Welcome melody' }).click()
  const ratings = syntheticRatings().filter(({ participant }) => /^p[1-4]$/.test(participant))
  await dropFiles(
    page,
    scratchFile('tune.mid', midiFile([note(0, 1, 60)])),
    scratchFile('tone.wav', wavBytes([sine(300, 1, 0.5)])),
    scratchFile('synthetic.csv', ratingsCsv(ratings)),
  )
  await page.getByText('4 new listeners').waitFor()
  const findings = []
  for (const [workspace, loaded] of Object.entries(LOADED)) {
    await goTo(page, workspace)
    // The tour follows, and opens Measure on the pre-check.
    if (workspace === 'Measure') await page.getByRole('button', { name: 'Meters' }).click()
    await page.locator(loaded).first().waitFor()
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze()
    for (const { id, nodes } of violations.filter(({ impact }) =>
      ['serious', 'critical'].includes(impact),
    ))
      findings.push(`${workspace}: ${id}: ${nodes[0].html.slice(0, 160)}`)
  }
  expect(findings).toEqual([])
})

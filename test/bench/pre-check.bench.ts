import { readFactoryPreset } from '../../src-main/library/factory-presets.ts'
import { startRevsmith } from '../support/cli.ts'
import { editorOf } from '../support/editor.ts'
import { goTo, launchWindow, typeValue } from '../support/window.ts'
import { medianSeconds } from './timing.ts'

const [IN_DESIGN, IN_PANEL] = ['[title="Open the pre-check"]', '.results']

function settled(page, selector, isBusy = false) {
  const wanted = `${selector}[aria-busy=${isBusy}]`
  return page.waitForFunction((query) => document.querySelector(query) !== null, wanted)
}

/** From typing a value to the new verdict on screen. */
async function refreshSeconds(page, selector, field, from) {
  let value = from
  await settled(page, selector)
  return medianSeconds(async () => {
    await Promise.all([settled(page, selector, true), typeValue(page, field, value--)])
    await settled(page, selector)
  }, 3)
}

export default async function (report) {
  const host = startRevsmith(['open', '--browser', '--no-launch'])
  const { browser, page } = await launchWindow((await host.printed(/http:\S+/))[0])
  const timed = (name, value) => report({ name, value, unit: 's', atMost: 2 })
  try {
    await page.getByRole('checkbox', { name: 'Rules' }).check()
    for (const [id, fullScaleDb] of [
      ['moto-final', 100],
      ['granular-1', 110],
    ]) {
      const { patch } = readFactoryPreset(id)
      await editorOf(page).open(patch)
      await page
        .locator(
          `.vue-flow__node[data-id="${patch.nodes.find(({ type }) => type === 'output').id}"]`,
        )
        .click()
      timed(
        `Rules in Design after an edit of ${id}`,
        await refreshSeconds(page, IN_DESIGN, 'Level', -13),
      )
      await page.locator(IN_DESIGN).click()
      timed(
        `Pre-check panel after a change, ${id}`,
        await refreshSeconds(page, IN_PANEL, 'Full scale at 2 m', fullScaleDb),
      )
      await goTo(page, 'Design')
    }
  } finally {
    await browser.close()
    await host.stop()
  }
}

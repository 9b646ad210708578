import { expect, it } from 'vitest'
import { openWorkstation } from '../support/browser.ts'
import { startRevsmith } from '../support/cli.ts'
import { hasData, RUN_UP, scratchFile, wavBytes } from '../support/files.ts'
import { bandDb, octavesBetween, rmsDb, sine } from '../support/sound.ts'
import { dropFiles, goTo, recordOutput, typeValue } from '../support/window.ts'

const button = (page, name) => page.getByRole('button', { name, exact: true })
const node = (page, id) => page.locator(`.vue-flow__node[data-id="${id}"]`)
const signal = async (page, name) =>
  Number(await page.getByRole('textbox', { name: `${name} value`, exact: true }).inputValue())

async function hold(page, name, value) {
  await typeValue(page, name, value)
  await expect.poll(() => signal(page, name)).toBe(value)
}

/** What the worklet plays once the signals have settled. */
async function listen(page, seconds) {
  return (await recordOutput(page, seconds + 0.3)).subarray(-seconds * 44_100)
}

function drawWire(page, from, to) {
  const socket = (id, port, side) => node(page, id).locator(`.${side}[data-handleid="${port}"]`)
  return socket(from, 'out', 'source').dragTo(socket(to, 'in', 'target'), { steps: 4 })
}

it('opens on a factory sound: Space plays it, and the up arrow accelerates', async () => {
  const { page } = await openWorkstation()
  await page.keyboard.press('Space')
  await button(page, 'Stop').waitFor()
  const atRest = await listen(page, 1)
  expect(rmsDb(atRest)).toBeGreaterThan(-40)

  await page.keyboard.down('ArrowUp')
  await expect
    .poll(async () =>
      Number(
        await page
          .getByRole('slider', { name: 'Speed', exact: true })
          .getAttribute('aria-valuenow'),
      ),
    )
    .toBeGreaterThan(40)
  expect(bandDb(await listen(page, 1), 1000, 4000)).toBeGreaterThan(bandDb(atRest, 1000, 4000) + 10)
})

it.skipIf(!hasData)('takes a recording to a sound on a board', async () => {
  const first = await openWorkstation()
  let { page } = first

  await dropFiles(page, RUN_UP)
  await page.locator('[aria-label^="Spectrogram of car-run-up"][aria-busy=false]').waitFor()
  await button(page, 'Make texture').click()
  await node(page, 'granular-1').waitFor()

  await button(page, 'Play').click()
  await page
    .getByRole('combobox', { name: 'Source', exact: true })
    .selectOption({ label: 'Sliders' })
  await hold(page, 'Speed', 0)
  await hold(page, 'Throttle', 0)
  const coasting = await listen(page, 2)
  await hold(page, 'Throttle', 100)
  const atRest = await listen(page, 2)
  await hold(page, 'Speed', 200)
  const atSpeed = await listen(page, 2)
  expect(rmsDb(atRest)).toBeGreaterThan(-26)
  expect(rmsDb(atRest) - rmsDb(coasting)).toBeGreaterThan(4)
  expect(octavesBetween(atRest, atSpeed)).toBeCloseTo(1, 1)

  await page
    .getByRole('complementary', { name: 'Palette' })
    .getByRole('button', { name: 'Filter', exact: true })
    .click()
  await typeValue(page, 'Cutoff', 300)
  const whileRewiring = await recordOutput(page, 0.2, async () => {
    await drawWire(page, 'granular-1', 'filter-1')
    await drawWire(page, 'filter-1', 'throttle-gain')
    await node(page, 'throttle-gain').click()
    await button(page, 'Remove the wire from Granular voice').click()
  })
  for (let at = 0; at + 2205 <= whileRewiring.length; at += 2205)
    expect(rmsDb(whileRewiring.subarray(at, at + 2205))).toBeGreaterThan(-45)
  expect(bandDb(await listen(page, 2), 3000, 6000)).toBeLessThan(bandDb(atSpeed, 3000, 6000) - 30)

  await page.getByRole('textbox', { name: 'Patch name' }).fill('Run-up <b>one</b>')
  await button(page, 'Save').click()
  await page.getByText('as version 1').waitFor()
  await first.close()
  ;({ page } = await openWorkstation({ home: first.home }))
  await goTo(page, 'Library')
  await page.getByRole('button', { name: /^Run-up <b>one<\/b>/ }).dblclick()
  await node(page, 'filter-1').waitFor()

  await goTo(page, 'Device')
  await page.getByRole('button', { name: /^Push/ }).click()
  const image = scratchFile('patch.bin')
  const compiled = await startRevsmith(['compile', 'Run-up <b>one</b>', '-o', image, '--json'], {
    REVSMITH_HOME: first.home,
  }).finished
  const board = page.getByRole('region', { name: 'Board', exact: true })
  await expect.poll(() => board.innerText()).toContain(JSON.parse(compiled.stdout).crc)
  expect(await board.getByRole('definition').allInnerTexts()).toContain('Run-up <b>one</b>')
})

it('names what is wrong with each bad file, opens the good one, and keeps the work in hand', async () => {
  const { page } = await openWorkstation()
  await node(page, 'air').click()
  // Escape closes the popover, and leaves the node selected.
  await button(page, 'More signals').click()
  await page.keyboard.press('Escape')
  await page.getByRole('region', { name: 'More signals' }).waitFor({ state: 'hidden' })
  await page.keyboard.press('Delete')
  await dropFiles(
    page,
    scratchFile('notes.wav', 'These are only notes about the run.'),
    scratchFile('empty.wav', ''),
    scratchFile('future.revpatch', '{"format": "revpatch", "version": 99}'),
    scratchFile('tone.wav', wavBytes([sine(300, 1, 0.5)])),
  )
  await button(page, 'Make texture').waitFor()
  const alerts = (await page.getByRole('alert').allInnerTexts()).join('\n')
  for (const cause of [
    /notes\.wav: .*not .*audio/,
    /empty\.wav: .*empty/,
    /future\.revpatch: .*newer/,
  ])
    expect(alerts).toMatch(cause)

  await button(page, 'Make texture').click()
  await page
    .getByRole('dialog', { name: 'Save changes?' })
    .getByRole('button', { name: 'Cancel' })
    .click()
  await goTo(page, 'Design')
  expect(await node(page, 'air').count()).toBe(0)
  await page.keyboard.press('Control+z')
  await node(page, 'air').waitFor()
})

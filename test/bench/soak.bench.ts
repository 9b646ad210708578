// Plays for REVSMITH_SOAK_MINUTES (ten by default) while editing and analysing, lap after lap.
import { pathToFileURL } from 'node:url'
import { join } from 'node:path'
import { BLOCK, SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { startRevsmith } from '../support/cli.ts'
import { editorOf } from '../support/editor.ts'
import { scratchFile, scratchFolder, wavBytes } from '../support/files.ts'
import { course, syntheticEngine } from '../support/synthetic-engine.ts'
import { goTo, launchWindow, typeValue } from '../support/window.ts'
import { probePage } from './page-probe.ts'

export const onlyWhenNamed = true

const MINUTES = Number(process.env.REVSMITH_SOAK_MINUTES ?? 10)

/** Enough to load every part, start every thread and fill the caches. */
const WARM_UP_LAPS = 4

/** Compiled code and the undo history go on growing for a while, up to their limits. */
const SLACK_MB = { page: 4, worklet: 0.5, engine: 0, host: 4 }

const PARTS = {
  page: 'the page and its workers',
  worklet: 'the worklet’s heap',
  engine: 'the worklet’s WebAssembly',
  host: 'the host’s threads',
  resident: 'the host’s resident size',
}

const button = (page, name) => page.getByRole('button', { name, exact: true })

async function edit(page, lap) {
  await goTo(page, 'Design')
  const editor = editorOf(page)
  await page.keyboard.down('ArrowUp')
  await page.getByRole('group', { name: 'Fifth', exact: true }).locator('.title').click()
  for (const levelDb of [-30, -20, -25 - (lap % 5)]) await typeValue(page, 'Level', levelDb)
  await page.getByRole('group', { name: 'Wind', exact: true }).locator('.title').click()
  // Each of these compiles a new image, and fades to it.
  for (const key of ['b', 'b', 'Control+d', 'Delete', 'Control+z', 'Control+z']) {
    await page.keyboard.press(key)
    await editor.frames()
  }
  await page.keyboard.up('ArrowUp')
}

/** With new settings each time, so that no answer comes from a cache. */
async function analyse(page, lap) {
  await goTo(page, 'Analyze')
  await page.getByLabel('Window size').selectOption({ index: 5 + (lap % 4) })
  for (const name of ['Zoom in', 'Show everything']) {
    await button(page, name).click()
    await page.locator('canvas[aria-busy=false]').first().waitFor()
  }
  await page.getByRole('tab', { name: 'Engine' }).click()
  await button(page, 'Find RPM').click()
  await page.locator('section[aria-label=RPM][aria-busy=false]').waitFor()
  await page.getByRole('tab', { name: 'SMS' }).click()
  // The settings fold away whenever an analysis ends, so the field may be out of sight.
  await page.locator('.sms input[aria-label=Window]').evaluate(
    (input, windowMs) => {
      input.value = windowMs
      input.dispatchEvent(new Event('change'))
    },
    100 + (lap % 7),
  )
  await button(page, 'Model recording').click()
  await page.getByRole('region', { name: 'Tracks' }).waitFor()

  await goTo(page, 'Measure')
  await button(page, 'Measure it').click()
  await page
    .getByRole('columnheader')
    .getByRole('button', { name: /^Remove/ })
    .click()
}

async function soak(report, page, hostBytes) {
  await page.getByRole('tab', { name: 'SMS' }).waitFor()
  await button(page, 'Play').click()
  const probe = await probePage(page)
  const memory = async () => ({ ...(await probe.memory()), ...(await hostBytes()) })
  let laps = 0
  async function lap() {
    await edit(page, laps)
    await analyse(page, laps++)
  }
  while (laps < WARM_UP_LAPS) await lap()

  const [before, start] = [await memory(), await probe.playback()]
  async function playHalf() {
    for (const end = Date.now() + 30_000 * MINUTES; Date.now() < end;) await lap()
  }
  await playHalf()
  const halfway = await hostBytes()
  await playHalf()
  const played = await probe.playback()
  await probe.stallAudio(100)
  const [provoked, after] = [await probe.playback(), await memory()]

  const row = (name, value, unit, target) =>
    report({ name: `Soak: ${name}`, value, unit, ...target })
  const minutes = ((played.blocks - start.blocks) * BLOCK) / SAMPLE_RATE / 60
  row(`played, over ${laps - WARM_UP_LAPS} laps`, minutes, 'min', { atLeast: MINUTES })
  row('drop-outs', played.late - start.late, '', { atMost: 0 })
  row('silent blocks', played.silent - start.silent, '', { atMost: 0 })
  row('drop-outs seen in a provoked stall of 0.1 s', provoked.late - played.late, '', {
    atLeast: 1,
  })
  for (const part of Object.keys(PARTS)) {
    const name = `${PARTS[part]}, over ${(before[part] / 1e6).toFixed(1)} MB`
    row(name, (after[part] - before[part]) / 1e6, 'MB more', { atMost: SLACK_MB[part] })
  }
  row('of that, in the second half', (after.resident - halfway.resident) / 1e6, 'MB more')
  row('DOM nodes', after.nodes - before.nodes, 'more', { atMost: 100 })
  row('event listeners', after.jsEventListeners - before.jsEventListeners, 'more', { atMost: 20 })
}

export default async function (report) {
  const runUp = syntheticEngine(course([0, 1000], [10, 5000]), 10)
  const probe = pathToFileURL(join(import.meta.dirname, 'host-probe.js'))
  const host = startRevsmith(
    ['open', '--browser', '--no-launch', scratchFile('run-up.wav', wavBytes([runUp]))],
    { REVSMITH_HOME: scratchFolder(), NODE_OPTIONS: `--expose-gc --import=${probe}` },
  )
  let readings = 0
  async function hostBytes() {
    process.kill(Number((await host.printed(/probing (\d+)\./))[1]), 'SIGUSR2')
    const [, held, resident] = await host.printed(RegExp(`held ${++readings}: (\\d+) of (\\d+) `))
    return { host: Number(held), resident: Number(resident) }
  }

  const { browser, page, errors } = await launchWindow((await host.printed(/http:\S+/))[0])
  try {
    await soak(report, page, hostBytes)
    if (errors.length > 0) throw new Error(errors.join('\n'))
  } finally {
    await browser.close()
    await host.stop()
  }
}

import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { chromium } from 'playwright-core'
import { findChromium } from '../../build/system-packages.ts'
import { readFloatWav, scratchFile } from './files.ts'

/** How a page saves files, where that is not by a browser's download. */
export const SAVERS = new WeakMap()

/** Returns the list that the page's errors will be added to. */
export async function readyWindow(page, keepsTour = false, load = async () => undefined) {
  const errors = []
  page.setDefaultTimeout(60_000)
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  await load()
  await page.locator('[data-ready]').waitFor()
  const skip = page.getByRole('button', { name: 'Skip the tour' })
  if (!keepsTour && (await skip.isVisible())) {
    await skip.dispatchEvent('click')
    await skip.waitFor({ state: 'detached' })
  }
  return errors
}

export async function launchWindow(address, { width = 1440, height = 900, tour = false } = {}) {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
  })
  const page = await (await browser.newContext({ viewport: { width, height } })).newPage()
  return { browser, page, errors: await readyWindow(page, tour, () => page.goto(address)) }
}

export function goTo(page, workspace) {
  return page.getByRole('navigation').getByRole('button', { name: workspace }).click()
}

/** Drops files on the window, as from a file manager. */
export async function dropFiles(page, ...paths) {
  const files = paths.map((path) => ({
    name: basename(path),
    base64: readFileSync(path).toString('base64'),
  }))
  const dataTransfer = await page.evaluateHandle((items) => {
    const transfer = new DataTransfer()
    for (const { name, base64 } of items)
      transfer.items.add(new File([Uint8Array.fromBase64(base64)], name))
    return transfer
  }, files)
  await page.dispatchEvent('body', 'drop', { dataTransfer })
}

export async function dropFolder(page, folder) {
  const browser = await page.context().newCDPSession(page)
  const data = { items: [], files: [folder], dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await browser.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data })
}

export async function typeValue(page, name, value) {
  const field = page.getByRole('textbox', { name: `${name} value`, exact: true })
  await field.fill(String(value))
  await field.press('Enter')
}

/** Runs `action`, and returns the path of the file that the window saves. */
export async function savedFile(page, action) {
  if (SAVERS.has(page)) return SAVERS.get(page)(action)
  const [download] = await Promise.all([page.waitForEvent('download'), action()])
  const path = scratchFile(download.suggestedFilename())
  await download.saveAs(path)
  return path
}

/** The worklet's own samples, through the Record button. `during` runs while it records. */
export async function recordOutput(page, seconds, during = async () => undefined) {
  const recorded = async () =>
    Number.parseFloat(await page.getByRole('timer', { name: 'Recorded' }).innerText())
  await page.getByRole('button', { name: 'Record', exact: true }).click()
  await during()
  const until = (await recorded()) + seconds
  while ((await recorded()) < until) await page.waitForTimeout(50)
  const path = await savedFile(page, () =>
    page.getByRole('button', { name: 'Stop recording' }).click(),
  )
  return readFloatWav(path).samples
}

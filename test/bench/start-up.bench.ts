import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { findChromium } from '../../build/system-packages.ts'
import { startRevsmith } from '../support/cli.ts'
import { ROOT, scratchFolder } from '../support/files.ts'
import { median, medianSeconds } from './timing.ts'

const LAUNCHES = 5

/** This Node, and each other major version on the PATH, by that version. */
function nodes() {
  const name = process.platform === 'win32' ? 'node.exe' : 'node'
  const others = process.env.PATH.split(delimiter).map((folder) => join(folder, name))
  const majorOf = (path) => Number.parseInt(execFileSync(path, ['-p', 'process.versions.node']))
  const found = [...others.filter(existsSync), process.execPath]
  return new Map(found.map((path) => [majorOf(path), path]))
}

/** From starting the command to a window that can play. Its port is new, so nothing is cached. */
async function launchSeconds(browser, home) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
  const start = performance.now()
  const host = startRevsmith(['open', '--browser', '--no-launch'], { REVSMITH_HOME: home })
  try {
    await page.goto((await host.printed(/http:\S+/))[0], { waitUntil: 'commit' })
    await page.waitForFunction(() => document.querySelector('[data-ready]'), null, { polling: 10 })
    return (performance.now() - start) / 1000
  } finally {
    await page.close()
    await host.stop()
  }
}

export default async function (report) {
  for (const [major, node] of nodes()) {
    const help = () => execFileSync(node, [join(ROOT, 'bin/revsmith.js'), '--help'])
    const value = await medianSeconds(help, 9)
    report({ name: `Command line, --help, Node ${major}`, value, unit: 's', atMost: 0.3 })
  }

  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
  })
  const [first, later] = [[], []]
  try {
    for (let launch = 0; launch < LAUNCHES; launch++) {
      const home = scratchFolder()
      first.push(await launchSeconds(browser, home))
      later.push(await launchSeconds(browser, home))
    }
  } finally {
    await browser.close()
  }
  report({ name: 'Ready to play, with a new library', value: median(first), unit: 's', atMost: 2 })
  report({ name: 'Ready to play, the next time', value: median(later), unit: 's', atMost: 2 })
}

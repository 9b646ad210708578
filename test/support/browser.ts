import { expect, onTestFinished } from 'vitest'
import { startRevsmith } from './cli.ts'
import { scratchFolder } from './files.ts'
import { launchWindow } from './window.ts'

/** Starts the browser host and opens its window. The test fails if the page logs an error. */
export async function openWorkstation({ home = scratchFolder(), ...options } = {}) {
  const host = startRevsmith(['open', '--browser', '--no-launch'], { REVSMITH_HOME: home })
  const [address] = await host.printed(/http:\S+/)
  const { browser, page, errors } = await launchWindow(address, options)

  async function close() {
    await browser.close()
    await host.stop()
  }

  onTestFinished(async () => {
    await close()
    expect(errors).toEqual([])
  })
  return { page, home, address, close }
}

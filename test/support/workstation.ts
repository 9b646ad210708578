import { join } from 'node:path'
import { _electron } from 'playwright-core'
import { startRevsmith } from './cli.ts'
import { ROOT, scratchFolder } from './files.ts'
import { launchWindow, readyWindow, SAVERS } from './window.ts'

async function startInBrowser(home, files, options) {
  const host = startRevsmith(['open', '--browser', '--no-launch', ...files], {
    REVSMITH_HOME: home,
  })
  const [address] = await host.printed(/http:\S+/)
  const { browser, page, errors } = await launchWindow(address, options)
  return { page, errors, close: () => browser.close().finally(() => host.stop()) }
}

/** Electron's dialogs are native, so the test answers them in the main process. */
async function startInElectron(home, files, { width = 1440, height = 900, tour = false }) {
  const env = { ...process.env, REVSMITH_HOME: home }
  const app = await _electron.launch({ args: [ROOT, ...files], env })
  const page = await app.firstWindow()
  await app.evaluate(
    ({ BrowserWindow, dialog }, size) => {
      dialog.showMessageBoxSync = () => 1
      BrowserWindow.getAllWindows()[0].setContentSize(...size)
    },
    [width, height],
  )
  SAVERS.set(page, async (action) => {
    const folder = scratchFolder()
    await app.evaluate(
      ({ session }, prefix) => {
        globalThis.saved = new Promise((resolve) =>
          session.defaultSession.once('will-download', (_, item) => {
            item.setSavePath(`${prefix}${item.getFilename()}`)
            item.once('done', () => resolve(item.getSavePath()))
          }),
        )
      },
      join(folder, '/'),
    )
    await action()
    return app.evaluate(() => globalThis.saved)
  })
  return { page, errors: await readyWindow(page, tour), close: () => app.close() }
}

/** Opens the window in the browser host, or in Electron where REVSMITH_TEST_HOST says so. */
export async function startWorkstation({ home = scratchFolder(), files = [], ...options } = {}) {
  const start = process.env.REVSMITH_TEST_HOST === 'electron' ? startInElectron : startInBrowser
  return { home, ...(await start(home, files, options)) }
}

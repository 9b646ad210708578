import { app, dialog } from 'electron'
import { mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { z } from 'zod'
import { messageOf } from '../../../src-core/errors.ts'
import { isFile } from '../../files/text-file.ts'
import { Workstation } from '../../workstation.ts'
import { declareAppScheme, serveAppScheme } from './app-protocol.ts'
import { manageDocuments } from './documents.ts'
import { openWindow } from './window.ts'

const secondLaunchSchema = z.object({ paths: z.array(z.string()) })

function fail(error: unknown): void {
  dialog.showErrorBox('Revsmith cannot start', messageOf(error))
  app.exit(1)
}

function start(): void {
  const workstation = new Workstation()

  // The lock and the window's size live in this folder, so each library has one instance.
  const windowFolder = join(workstation.home, 'window')
  mkdirSync(windowFolder, { recursive: true })
  app.setPath('userData', windowFolder)

  // Windows and Linux pass a file that was double-clicked as an argument, among Chromium's own.
  const paths = process.argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-') && isFile(argument))
    .map((path) => resolve(path))
  if (!app.requestSingleInstanceLock({ paths })) return app.quit()

  let open = (more: readonly string[]): void => void paths.push(...more)
  app.on('open-file', (event, path) => {
    event.preventDefault()
    open([path])
  })
  app.on('second-instance', (_event, _argv, _folder, data) =>
    open(secondLaunchSchema.safeParse(data).data?.paths ?? []),
  )
  app.on('window-all-closed', () => app.quit())
  app.once('will-quit', (event) => {
    event.preventDefault()
    void workstation.close().finally(() => app.exit())
  })

  declareAppScheme()
  app.enableSandbox()

  // Not a top-level await: Electron becomes ready only after this module has finished loading.
  app
    .whenReady()
    .then(() => {
      serveAppScheme()
      const window = openWindow(workstation)
      const openDocuments = manageDocuments(workstation, window)
      openDocuments(paths)
      open = (more) => {
        if (window.isDestroyed()) return
        if (window.isMinimized()) window.restore()
        window.focus()
        openDocuments(more)
      }
    })
    .catch(fail)
}

try {
  start()
} catch (error) {
  fail(error)
}

import { app, dialog, Menu, shell, type BrowserWindow } from 'electron'
import { z } from 'zod'
import { DROP_CHANNEL } from '../../../src-core/api/electron-channel.ts'
import { isFile } from '../../files/text-file.ts'
import { packagePath } from '../../paths.ts'
import type { Workstation } from '../../workstation.ts'
import { menuTemplate, type MenuActions } from './menu.ts'
import { updateRecentFiles } from './recent-files.ts'
import { onPageMessage } from './window.ts'

const dropSchema = z.array(z.string()).catch([])

/** Sets up the menus, the file dialog and the recent files. Returns the function that opens paths. */
export function manageDocuments(
  workstation: Workstation,
  window: BrowserWindow,
): (paths: readonly string[]) => void {
  function showRecent(change: (paths: string[]) => string[]): void {
    const recent = updateRecentFiles(workstation, change)
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(actions, recent)))
  }

  function remember(paths: readonly string[]): void {
    showRecent((earlier) => [...paths, ...earlier])
    // The system's list opens a file with the program that owns its kind.
    for (const path of paths) if (/\.revpatch$/i.test(path)) app.addRecentDocument(path)
  }

  function open(paths: readonly string[]): void {
    remember(paths)
    workstation.openInWindow(paths)
  }

  async function browse(): Promise<void> {
    const { filePaths } = await dialog.showOpenDialog(window, {
      properties: ['openFile', 'multiSelections'],
    })
    open(filePaths)
  }

  const actions: MenuActions = {
    send: (command) => workstation.emit('menuCommand', command),
    browse,
    open: (path) => open([path]),
    clearRecent() {
      showRecent(() => [])
      app.clearRecentDocuments()
    },
    showManual: () => shell.openPath(packagePath('docs')),
  }

  workstation.browse = browse
  onPageMessage(window, DROP_CHANNEL, (paths) => remember(dropSchema.parse(paths).filter(isFile)))
  window.webContents.session.on('will-download', (_event, item) =>
    item.once('done', (_done, state) => {
      const path = item.getSavePath()
      if (state === 'completed' && /\.revpatch$/i.test(path)) remember([path])
      else if (state === 'interrupted')
        dialog.showErrorBox(
          'The file was not saved',
          `${path} could not be written. Check the disk’s space, or choose another folder.`,
        )
    }),
  )
  return open
}

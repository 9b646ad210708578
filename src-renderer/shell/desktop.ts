// What reaches the window from outside it: native menus, and files from the desktop or the command line.
import type { MenuCommand } from '../../src-core/api/desktop.ts'
import { usePatchFiles } from '../design/patch-files.ts'
import { useView } from '../design/view.ts'
import { api, onEvent } from '../main-process/api.ts'
import { download } from '../main-process/upload.ts'
import { openDemo } from '../tour/demo.ts'
import { useTour } from '../tour/tour.ts'
import { chooseFiles } from './files.ts'
import { useNotices } from './notices.ts'
import { openFiles } from './openers.ts'
import { pressShortcut } from './shortcuts.ts'

/** A text field has a history of its own. */
function stepHistory(keys: string, command: 'undo' | 'redo'): void {
  if (document.activeElement?.matches('input, textarea')) document.execCommand(command)
  else pressShortcut(keys)
}

const COMMANDS: Record<MenuCommand, () => unknown> = {
  new: () => usePatchFiles().openNew(),
  save: () => pressShortcut('Mod+S'),
  export: () => usePatchFiles().exportFile(),
  undo: () => stepHistory('Mod+Z', 'undo'),
  redo: () => stepHistory('Mod+Shift+Z', 'redo'),
  shortcuts: () => (useView().showsShortcuts = true),
  tour: () => useTour().start(),
  demo: openDemo,
}

async function openArrivals(): Promise<void> {
  const { files, problems } = await api.desktop.takeFiles({})
  for (const problem of problems) useNotices().show('error', problem)
  for (const { upload, name, bytes } of files)
    await openFiles([new File(await download(upload, bytes, {}), name)])
}

/** Electron's own dialog knows a file's path, which the list of recent files needs. */
export async function openAnyFile(): Promise<void> {
  if (window.revsmithChannel) await api.desktop.browse({})
  else await openFiles(await chooseFiles('', true))
}

export function listenToDesktop(): Promise<void> {
  onEvent('menuCommand', (command) => void COMMANDS[command]())
  onEvent('filesArrived', () => void openArrivals())
  return openArrivals()
}

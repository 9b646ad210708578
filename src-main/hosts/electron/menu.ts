import type { MenuItemConstructorOptions as Item } from 'electron'
import type { MenuCommand } from '../../../src-core/api/desktop.ts'

export interface MenuActions {
  send(command: MenuCommand): void
  browse(): unknown
  open(path: string): void
  clearRecent(): void
  showManual(): unknown
}

const LINE: Item = { type: 'separator' }

export function menuTemplate(
  actions: MenuActions,
  recent: readonly string[],
  platform: string = process.platform,
): Item[] {
  const isMac = platform === 'darwin'

  // The page takes these keys itself. macOS offers them to the menu only if the page lets them pass.
  const command = (label: string, name: MenuCommand, accelerator?: string): Item => ({
    label,
    accelerator,
    registerAccelerator: false,
    click: () => actions.send(name),
  })

  // A single ampersand would mark an access key.
  const recentItems = recent.map((path): Item => ({
    label: path.replaceAll('&', '&&'),
    click: () => actions.open(path),
  }))

  const file: Item[] = [
    command('New Patch', 'new'),
    {
      label: 'Open…',
      accelerator: 'CmdOrCtrl+O',
      registerAccelerator: false,
      click: actions.browse,
    },
    {
      label: 'Open Recent',
      enabled: recent.length > 0,
      submenu: [...recentItems, LINE, { label: 'Clear the List', click: actions.clearRecent }],
    },
    LINE,
    command('Save to the Library', 'save', 'CmdOrCtrl+S'),
    command('Export the Patch…', 'export'),
    LINE,
    { role: isMac ? 'close' : 'quit' },
  ]
  const edit: Item[] = [
    command('Undo', 'undo', 'CmdOrCtrl+Z'),
    command('Redo', 'redo', 'CmdOrCtrl+Shift+Z'),
    LINE,
    ...(['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role })),
  ]
  const view = (['resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'] as const).map((role) => ({
    role,
  }))
  const help: Item[] = [
    command('Take the Tour', 'tour'),
    command('Open the Demo Recording', 'demo'),
    command('Shortcuts', 'shortcuts'),
    { label: 'Show the Manual’s Folder', click: actions.showManual },
    ...(isMac ? [] : [LINE, { role: 'about' } as const]),
  ]
  return [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&View', submenu: view },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    { label: '&Help', role: 'help', submenu: help },
  ]
}

import { BrowserWindow, dialog } from 'electron'
import { ELECTRON_CHANNEL } from '../../../src-core/api/electron-channel.ts'
import { packagePath } from '../../paths.ts'
import type { Workstation } from '../../workstation.ts'
import { prepareForWindow, serveWindow } from '../window-session.ts'
import { APP_ORIGIN } from './app-protocol.ts'

const PERMISSIONS = ['midi', 'midiSysex', 'speaker-selection', 'clipboard-sanitized-write']

function isOurs(url: string): boolean {
  return url === APP_ORIGIN || url.startsWith(`${APP_ORIGIN}/`)
}

/** Hears only the window's own page. */
export function onPageMessage(
  { webContents }: BrowserWindow,
  channel: string,
  listener: (message: unknown) => void,
): void {
  webContents.ipc.on(channel, ({ senderFrame }, message: unknown) => {
    if (senderFrame === webContents.mainFrame && senderFrame.origin === APP_ORIGIN)
      listener(message)
  })
}

function lockDown({ webContents }: BrowserWindow): void {
  webContents.on('will-navigate', (event) => event.preventDefault())
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  webContents.session.setPermissionRequestHandler(
    (_contents, permission, answer, { requestingUrl }) =>
      answer(isOurs(requestingUrl) && PERMISSIONS.includes(permission)),
  )
  // Chromium names the audio outputs only where this check passes. A request for the microphone is still refused.
  webContents.session.setPermissionCheckHandler(
    (_contents, permission, origin, { mediaType }) =>
      isOurs(origin) &&
      (PERMISSIONS.includes(permission) || (permission === 'media' && mediaType === 'audio')),
  )
}

/** Each page that loads gets a session of its own, so a reload cancels the old page's work. */
function connect(workstation: Workstation, window: BrowserWindow): void {
  const { webContents } = window
  let receive: (bytes: Uint8Array) => void = () => undefined
  let leave = (): void => undefined
  onPageMessage(window, ELECTRON_CHANNEL, (bytes) => {
    if (bytes instanceof Uint8Array) return receive(bytes)
    leave()
    let isCurrent = true
    const end = serveWindow(workstation, {
      send: (reply) =>
        isCurrent && !webContents.isDestroyed() && webContents.send(ELECTRON_CHANNEL, reply),
      onReceive: (listener) => (receive = listener),
    })
    leave = () => {
      isCurrent = false
      end()
    }
  })
  webContents.on('destroyed', () => leave())
}

/** Electron shows no prompt of its own when a page with unsaved work objects to closing. */
function confirmClosing(window: BrowserWindow): void {
  window.webContents.on('will-prevent-unload', (event) => {
    const buttons = ['Keep editing', 'Close without saving']
    const choice = dialog.showMessageBoxSync(window, {
      type: 'question',
      message: 'The patch has unsaved changes.',
      detail: 'Keep editing to save it to the library, or to export it.',
      buttons,
      defaultId: 0,
      cancelId: 0,
    })
    if (choice === 1) event.preventDefault()
  })
}

/** A crashed page would leave an empty window. Autosave offers the patch again. */
function reloadAfterCrash(window: BrowserWindow): void {
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return
    const choice = dialog.showMessageBoxSync(window, {
      type: 'error',
      message: `The window has stopped (${reason}).`,
      buttons: ['Open it again', 'Quit'],
      cancelId: 1,
    })
    if (choice === 0) window.reload()
    else window.destroy()
  })
}

export function openWindow(workstation: Workstation): BrowserWindow {
  const window = new BrowserWindow({
    name: 'workstation',
    windowStatePersistence: true,
    width: 1440,
    height: 900,
    minWidth: 1120,
    minHeight: 640,
    backgroundColor: '#111317',
    icon: packagePath('resources', 'icon.png'),
    webPreferences: {
      preload: packagePath('out', 'preload', 'index.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      backgroundThrottling: false,
      // The checker would download its dictionaries.
      spellcheck: false,
    },
  })
  lockDown(window)
  connect(workstation, window)
  confirmClosing(window)
  reloadAfterCrash(window)
  void window.loadURL(`${APP_ORIGIN}/index.html`)
  prepareForWindow(workstation)
  return window
}

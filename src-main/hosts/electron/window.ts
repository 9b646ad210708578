import { BrowserWindow, dialog } from 'electron'
import { ELECTRON_CHANNEL } from '../../../src-core/api/electron-channel.ts'
import { packagePath } from '../../paths.ts'
import type { Workstation } from '../../workstation.ts'
import { serveWindow } from '../window-session.ts'
import { APP_ORIGIN } from './app-protocol.ts'

const PERMISSIONS = ['midi', 'midiSysex', 'speaker-selection', 'clipboard-sanitized-write']

function lockDown({ webContents }: BrowserWindow): void {
  webContents.on('will-navigate', (event) => event.preventDefault())
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  webContents.session.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(PERMISSIONS.includes(permission)),
  )
  // Chromium names the audio outputs only where this check passes. A request for the microphone is still refused.
  webContents.session.setPermissionCheckHandler(
    (_contents, permission, _origin, { mediaType }) =>
      PERMISSIONS.includes(permission) || (permission === 'media' && mediaType === 'audio'),
  )
}

/** Each page that loads gets a session of its own, so a reload cancels the old page's work. */
function connect(workstation: Workstation, { webContents }: BrowserWindow): void {
  let receive: (bytes: Uint8Array) => void = () => undefined
  let leave = (): void => undefined
  webContents.ipc.on(ELECTRON_CHANNEL, ({ senderFrame }, bytes: unknown) => {
    if (senderFrame !== webContents.mainFrame || senderFrame.origin !== APP_ORIGIN) return
    if (bytes instanceof Uint8Array) return receive(bytes)
    leave()
    let isCurrent = true
    const end = serveWindow(workstation, {
      send: (reply) => isCurrent && webContents.send(ELECTRON_CHANNEL, reply),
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
      buttons,
      cancelId: 0,
    })
    if (choice === 1) event.preventDefault()
  })
}

export function openWindow(workstation: Workstation): void {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1280,
    minHeight: 720,
    backgroundColor: '#111317',
    autoHideMenuBar: true,
    webPreferences: {
      preload: packagePath('out', 'preload', 'index.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      backgroundThrottling: false,
    },
  })
  lockDown(window)
  connect(workstation, window)
  confirmClosing(window)
  void window.loadURL(`${APP_ORIGIN}/index.html`)
}

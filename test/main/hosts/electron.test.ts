// The host's own logic, against a stand-in for Electron. It says nothing of how Electron behaves.
import { EventEmitter } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { installerManifest } from '../../../build/installer/manifest.ts'
import { menuTemplate } from '../../../src-main/hosts/electron/menu.ts'
import { scratchFile, scratchFolder } from '../../support/files.ts'

const emitter = (members) => Object.assign(new EventEmitter(), members)

async function launch({ isFirst = true, args = [], home = scratchFolder() } = {}) {
  const state = { windows: [] }
  const app = emitter({
    setPath: vi.fn(),
    requestSingleInstanceLock: vi.fn(() => isFirst),
    enableSandbox: vi.fn(),
    whenReady: async () => undefined,
    addRecentDocument: vi.fn(),
    quit: vi.fn(),
    exit: vi.fn(),
  })
  class BrowserWindow {
    webContents = emitter({
      ipc: new EventEmitter(),
      mainFrame: { origin: 'revsmith://app' },
      send: vi.fn(),
      isDestroyed: () => false,
      setWindowOpenHandler: vi.fn(),
      session: emitter({
        setPermissionRequestHandler: vi.fn(),
        setPermissionCheckHandler: vi.fn(),
      }),
    })
    focus = vi.fn()
    loadURL = vi.fn()
    isMinimized = () => false
    isDestroyed = () => false
    constructor(options) {
      state.windows.push(Object.assign(this, { options }))
    }
  }
  const dialog = { showMessageBoxSync: vi.fn(), showErrorBox: vi.fn() }
  vi.resetModules()
  vi.doMock('electron', () => ({
    app,
    BrowserWindow,
    dialog,
    shell: {},
    Menu: {
      buildFromTemplate: (items) => items,
      setApplicationMenu: (items) => (state.menu = items),
    },
    protocol: { registerSchemesAsPrivileged: vi.fn(), handle: (_, serve) => (state.serve = serve) },
  }))
  vi.stubEnv('REVSMITH_HOME', home)
  vi.spyOn(process, 'argv', 'get').mockReturnValue(['revsmith', ...args])
  await import('../../../src-main/hosts/electron/main.ts')
  await app.whenReady()
  const recent = () =>
    state.menu
      .find(({ label }) => label === '&File')
      .submenu.find(({ label }) => label === 'Open Recent')
      .submenu.slice(0, -2)
      .map(({ label }) => label)
  return { app, dialog, home, state, recent, window: state.windows[0] }
}

afterEach(() => {
  vi.unstubAllEnvs()
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

describe('the Electron host', () => {
  const [first, second] = ['a & b.revpatch', 'c.wav'].map((name) => scratchFile(name, '{}'))

  it('hands a second launch’s files to the first, and keeps them as recent', async () => {
    const late = await launch({ isFirst: false, args: ['--flag', scratchFolder(), second] })
    expect(late.app.requestSingleInstanceLock).toHaveBeenCalledWith({ paths: [second] })
    expect([late.app.quit.mock.calls.length, late.state.windows]).toEqual([1, []])

    const { app, home, recent, window } = await launch({ args: [first] })
    app.emit('second-instance', {}, [], '', { paths: [second] })
    expect(window.focus).toHaveBeenCalledOnce()
    expect(recent()).toEqual([second, first.replace('&', '&&')])
    expect((await launch({ home })).recent()).toEqual(recent())
  })

  it('keeps dropped files as recent, but no folder, and nothing that a script drops', async () => {
    const { recent, window } = await launch()
    const { ipc, mainFrame } = window.webContents
    const page = { addEventListener: vi.fn() }
    vi.stubGlobal('self', page)
    vi.doMock('electron', () => ({
      contextBridge: { exposeInMainWorld: vi.fn() },
      ipcRenderer: { send: (name, data) => ipc.emit(name, { senderFrame: mainFrame }, data) },
      webUtils: { getPathForFile: ({ path }) => path },
    }))
    await import('../../../src-preload/index.ts')
    const [[, onDrop]] = page.addEventListener.mock.calls
    const drop = (isTrusted, ...paths) =>
      onDrop({ isTrusted, dataTransfer: { files: paths.map((path) => ({ path })) } })
    drop(false, first)
    drop(true, scratchFolder(), '', second)
    expect(recent()).toEqual([second])
  })

  it('serves only its own files, under the page’s policy', async () => {
    const { serve } = (await launch()).state
    const page = await serve({ url: 'revsmith://app/index.html' })
    expect(page.headers.get('content-type')).toMatch(/^text\/html/)
    expect(page.headers.get('content-security-policy')).toContain("default-src 'self'")
    for (const url of [
      'revsmith://other/index.html',
      'revsmith://app/../main/cli.js',
      'revsmith://app/none.js',
    ])
      expect((await serve({ url })).status).toBe(404)
  })

  it('listens only to its own page, and grants it only what it needs', async () => {
    const { app, window } = await launch()
    const { webContents, options } = window
    expect(options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    })
    const isAnswered = (senderFrame) => {
      webContents.ipc.emit('revsmith', { senderFrame }, null)
      app.emit('open-file', { preventDefault: vi.fn() }, first)
      return webContents.send.mock.calls.length > 0
    }
    const frames = [null, { origin: 'revsmith://app' }, webContents.mainFrame]
    expect(frames.map(isAnswered)).toEqual([false, false, true])
    const [[decide]] = webContents.session.setPermissionRequestHandler.mock.calls
    const grants = (permission, requestingUrl) =>
      decide(null, permission, (answer) => answer, { requestingUrl })
    expect([
      grants('midi', 'revsmith://app/index.html'),
      grants('media', 'revsmith://app/index.html'),
      grants('midi', 'revsmith://apple/'),
    ]).toEqual([true, false, false])
  })

  it('closes over unsaved work only when told to', async () => {
    const { dialog, window } = await launch()
    const closes = (choice) => {
      const event = { preventDefault: vi.fn() }
      dialog.showMessageBoxSync.mockReturnValue(choice)
      window.webContents.emit('will-prevent-unload', event)
      return event.preventDefault.mock.calls.length > 0
    }
    expect([0, 1].map(closes)).toEqual([false, true])
  })

  it('opens over a damaged library, which the window can restore', async () => {
    const home = scratchFolder()
    writeFileSync(join(home, 'library.sqlite'), 'not a database, but long enough to be read as one')
    const { app, recent } = await launch({ home, args: [first] })
    expect([app.exit.mock.calls, recent()]).toEqual([[], []])
  })

  it('says why it cannot start', async () => {
    const { app, dialog } = await launch({ home: first })
    expect(dialog.showErrorBox).toHaveBeenCalledWith(
      'Revsmith cannot start',
      expect.stringContaining(first),
    )
    expect(app.exit).toHaveBeenCalledWith(1)
  })
})

it.each(['darwin', 'win32', 'linux'])('every menu item on %s does something', (platform) => {
  const action = () => undefined
  const actions = {
    send: action,
    browse: action,
    open: action,
    clearRecent: action,
    showManual: action,
  }
  const leaves = (items) => items.flatMap((item) => (item.submenu ? leaves(item.submenu) : [item]))
  const items = leaves(menuTemplate(actions, ['a'], platform))
  expect(items.filter(({ click, role, type }) => !click && !role && type !== 'separator')).toEqual(
    [],
  )
  expect(items.some(({ role }) => role === (platform === 'darwin' ? 'appMenu' : 'quit'))).toBe(true)
})

it('the installers’ manifest has neither electron nor node', () => {
  const { dependencies } = installerManifest()
  expect(['electron', 'node', 'better-sqlite3'].filter((name) => name in dependencies)).toEqual([
    'better-sqlite3',
  ])
})

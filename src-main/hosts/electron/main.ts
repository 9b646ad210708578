import { app } from 'electron'
import { Workstation } from '../../workstation.ts'
import { declareAppScheme, serveAppScheme } from './app-protocol.ts'
import { openWindow } from './window.ts'

const workstation = new Workstation()

declareAppScheme()
app.enableSandbox()

// Not a top-level await: Electron becomes ready only after this module has finished loading.
void app.whenReady().then(() => {
  serveAppScheme()
  openWindow(workstation)
})

app.on('window-all-closed', () => app.quit())
app.once('will-quit', (event) => {
  event.preventDefault()
  void workstation.close().finally(() => app.exit())
})

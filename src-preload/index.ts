import { contextBridge, ipcRenderer, webUtils } from 'electron'
import { DROP_CHANNEL, ELECTRON_CHANNEL } from '../src-core/api/electron-channel.ts'
import type { ByteChannel } from '../src-core/api/protocol.ts'

const channel: ByteChannel = {
  send: (bytes) => ipcRenderer.send(ELECTRON_CHANNEL, bytes),
  onReceive: (listener) =>
    void ipcRenderer.on(ELECTRON_CHANNEL, (_event, bytes: Uint8Array) => listener(bytes)),
}

function reportDrop(event: Event & { dataTransfer?: { files: FileList } | null }): void {
  const paths = [...(event.dataTransfer?.files ?? [])].map((file) => webUtils.getPathForFile(file))
  if (event.isTrusted && paths.length > 0) ipcRenderer.send(DROP_CHANNEL, paths)
}

self.addEventListener('drop', reportDrop, { capture: true })
ipcRenderer.send(ELECTRON_CHANNEL, null)
contextBridge.exposeInMainWorld('revsmithChannel', channel)

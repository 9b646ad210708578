import { contextBridge, ipcRenderer } from 'electron'
import { ELECTRON_CHANNEL } from '../src-core/api/electron-channel.ts'
import type { ByteChannel } from '../src-core/api/protocol.ts'

const channel: ByteChannel = {
  send: (bytes) => ipcRenderer.send(ELECTRON_CHANNEL, bytes),
  onReceive: (listener) =>
    void ipcRenderer.on(ELECTRON_CHANNEL, (_event, bytes: Uint8Array) => listener(bytes)),
}

ipcRenderer.send(ELECTRON_CHANNEL, null)
contextBridge.exposeInMainWorld('revsmithChannel', channel)

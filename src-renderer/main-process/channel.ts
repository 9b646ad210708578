import type { ByteChannel } from '../../src-core/api/protocol.ts'

declare global {
  interface Window {
    /** Put there by Electron's preload. */
    revsmithChannel?: ByteChannel
  }
}

function socketChannel(onClose: () => void): ByteChannel {
  const socket = new WebSocket(`ws://${location.host}/${location.search}`)
  const opened = new Promise((resolve) => socket.addEventListener('open', resolve))
  socket.binaryType = 'arraybuffer'
  socket.addEventListener('close', onClose)
  return {
    send: (bytes) => void opened.then(() => socket.send(bytes as Uint8Array<ArrayBuffer>)),
    onReceive: (listener) =>
      socket.addEventListener('message', ({ data }) =>
        listener(new Uint8Array(data as ArrayBuffer)),
      ),
  }
}

/** All that differs between the two window hosts. */
export function openChannel(onClose: () => void): ByteChannel {
  return window.revsmithChannel ?? socketChannel(onClose)
}

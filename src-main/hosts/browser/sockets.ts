import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { WebSocketServer, type WebSocket } from 'ws'
import type { Workstation } from '../../workstation.ts'
import { prepareForWindow, serveWindow } from '../window-session.ts'

function attach(workstation: Workstation, socket: WebSocket): void {
  const leave = serveWindow(workstation, {
    send: (bytes) => socket.send(bytes),
    onReceive: (listener) => socket.on('message', (data: Buffer) => listener(data)),
  })
  socket.on('close', leave)
  socket.on('error', () => socket.terminate())
}

/** Returns the function that takes over a connection which has passed the gate. */
export function serveSockets(
  workstation: Workstation,
): (request: IncomingMessage, stream: Duplex, head: Buffer) => void {
  const sockets = new WebSocketServer({ noServer: true })
  workstation.onClose(() => sockets.clients.forEach((socket) => socket.terminate()))
  prepareForWindow(workstation)
  return (request, stream, head) =>
    sockets.handleUpgrade(request, stream, head, (socket) => attach(workstation, socket))
}

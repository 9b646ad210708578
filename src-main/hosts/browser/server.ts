import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import sirv from 'sirv'
import { WebSocketServer, type WebSocket } from 'ws'
import { UserError } from '../../../src-core/errors.ts'
import { errorCode } from '../../files/file-errors.ts'
import { packagePath } from '../../paths.ts'
import type { Workstation } from '../../workstation.ts'
import { PAGE_HEADERS } from '../page-headers.ts'
import { serveWindow } from '../window-session.ts'
import { Gate } from './gate.ts'

function attach(workstation: Workstation, socket: WebSocket): void {
  const leave = serveWindow(workstation, {
    send: (bytes) => socket.send(bytes),
    onReceive: (listener) => socket.on('message', (data: Buffer) => listener(data)),
  })
  socket.on('close', leave)
  socket.on('error', () => socket.terminate())
}

/** Serves the window on the loopback address until the workstation closes. Returns its address. */
export async function startBrowserHost(workstation: Workstation, port: number): Promise<string> {
  const server = createServer().listen(port, '127.0.0.1')
  await once(server, 'listening').catch((error: unknown) => {
    const cause =
      errorCode(error) === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${errorCode(error)})`
    throw new UserError(`Port ${port} ${cause}. Choose another with --port, or leave it out.`)
  })
  const gate = new Gate((server.address() as AddressInfo).port)
  const serveFile = sirv(packagePath('out', 'renderer'), { etag: true })
  const sockets = new WebSocketServer({ noServer: true })

  server.on('request', (request, response) => {
    response.setHeaders(new Map(Object.entries(PAGE_HEADERS)))
    const refusal = gate.refusalOfPage(request)
    if (refusal) response.writeHead(403, { 'Content-Type': 'text/plain' }).end(refusal)
    else serveFile(request, response.setHeader('Set-Cookie', gate.setCookie))
  })
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy())
    const refusal = gate.refusalOfApi(request)
    if (refusal) stream.end(`HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n${refusal}`)
    else sockets.handleUpgrade(request, stream, head, (socket) => attach(workstation, socket))
  })
  workstation.onClose(() => {
    for (const socket of sockets.clients) socket.terminate()
    server.close().closeAllConnections()
  })
  return `${gate.origin}/?token=${gate.token}`
}

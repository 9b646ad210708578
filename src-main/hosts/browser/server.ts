import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import sirv from 'sirv'
import { UPLOAD_ROUTE } from '../../../src-core/api/uploads.ts'
import { messageOf, UserError } from '../../../src-core/errors.ts'
import { errorCode } from '../../files/file-errors.ts'
import { packagePath } from '../../paths.ts'
import type { Workstation } from '../../workstation.ts'
import { PAGE_HEADERS } from '../page-headers.ts'
import { Gate } from './gate.ts'

function answer(response: ServerResponse, status: number, text = ''): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text)
}

async function receive(
  { uploads }: Workstation,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const [id] = (request.url ?? '').slice(UPLOAD_ROUTE.length).split('?')
  try {
    // A full disk must leave the connection open for the answer.
    await uploads.append(id, request)
    answer(response, 200)
  } catch (error) {
    request.resume()
    answer(response, 400, messageOf(error))
  }
}

/** Serves the window on the loopback address until the workstation closes. Returns its address. */
export async function startBrowserHost(workstation: Workstation, port: number): Promise<string> {
  const server = createServer({ highWaterMark: 2 ** 20 }).listen(port, '127.0.0.1')
  await once(server, 'listening').catch((error: unknown) => {
    const cause =
      errorCode(error) === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${errorCode(error)})`
    throw new UserError(`Port ${port} ${cause}. Choose another with --port, or leave it out.`)
  })
  const gate = new Gate((server.address() as AddressInfo).port)
  const serveFile = sirv(packagePath('out', 'renderer'), { etag: true })
  // The API loads while the browser fetches the page.
  const accepting = import('./sockets.ts').then(({ serveSockets }) => serveSockets(workstation))

  server.on('request', (request, response) => {
    response.setHeaders(new Map(Object.entries(PAGE_HEADERS)))
    const isUpload = request.method === 'POST' && request.url?.startsWith(UPLOAD_ROUTE)
    const refusal = isUpload ? gate.refusalOfApi(request) : gate.refusalOfPage(request)
    if (refusal) answer(response, 403, refusal)
    else if (isUpload) void receive(workstation, request, response)
    else serveFile(request, response.setHeader('Set-Cookie', gate.setCookie))
  })
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy())
    const refusal = gate.refusalOfApi(request)
    if (refusal) stream.end(`HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n${refusal}`)
    else void accepting.then((accept) => accept(request, stream, head))
  })
  workstation.onClose(() => server.close().closeAllConnections())
  return `${gate.origin}/?token=${gate.token}`
}

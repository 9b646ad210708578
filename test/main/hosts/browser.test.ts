import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { get } from 'node:http'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { WebSocket } from 'ws'
import { startBrowserHost } from '../../../src-main/hosts/browser/server.ts'
import { Workstation } from '../../../src-main/workstation.ts'
import { revsmithError, startRevsmith } from '../../support/cli.ts'
import { connectApi } from '../../support/remote-api.ts'

const workstation = new Workstation()
let address

beforeAll(async () => (address = new URL(await startBrowserHost(workstation, 0))))
afterAll(() => workstation.close())

async function request(path, headers = {}) {
  const [response] = await once(
    get({ host: address.hostname, port: address.port, path, headers }),
    'response',
  )
  return response.resume()
}

async function connect(search, headers) {
  const socket = new WebSocket(`ws://${address.host}/${search}`, { headers })
  await once(socket, 'open')
  return socket
}

it('serves the page to its token, under a policy that allows no eval', async () => {
  const { statusCode, headers } = await request(`/${address.search}`)
  expect(statusCode).toBe(200)
  expect(headers['content-security-policy']).toContain("script-src 'self' 'wasm-unsafe-eval';")
  expect(
    (await request('/index.html', { cookie: headers['set-cookie'][0].split(';')[0] })).statusCode,
  ).toBe(200)
})

it('refuses a page without the token, from another origin or for another host', async () => {
  const refused = await Promise.all([
    request('/'),
    request('/?token=wrong'),
    request(`/${address.search}`, { origin: 'http://other.invalid' }),
    request(`/${address.search}`, { host: `other.invalid:${address.port}` }),
  ])
  expect(refused.map(({ statusCode, headers }) => [statusCode, headers['set-cookie']])).toEqual(
    Array(4).fill([403, undefined]),
  )
})

it('refuses the API without the token, even with the cookie, and from any other origin', async () => {
  const cookie = (await request(`/${address.search}`)).headers['set-cookie'][0].split(';')[0]
  await expect(connect('', { origin: address.origin, cookie })).rejects.toThrow('403')
  await expect(connect(address.search, { origin: 'http://other.invalid' })).rejects.toThrow('403')
  await expect(connect(address.search, {})).rejects.toThrow('403')
})

it('appends a posted body to an upload, for the token and the origin alone', async () => {
  const upload = await workstation.uploads.start('a.wav')
  const post = async (path, headers) =>
    (await fetch(`${address.origin}/uploads/${path}`, { method: 'POST', body: 'ab', headers }))
      .status
  const cookie = (await request(`/${address.search}`)).headers['set-cookie'][0].split(';')[0]
  const { origin, search } = address
  expect([
    await post(upload + search, { origin }),
    await post(upload + search, { origin }),
    await post(upload, { origin, cookie }),
    await post(upload + search, { origin: 'http://other.invalid' }),
    await post(`gone${search}`, { origin }),
  ]).toEqual([200, 200, 403, 403, 400])
  expect(readFileSync(workstation.uploads.file(upload).path, 'utf8')).toBe('abab')
})

it('validates every call, and outlives bytes that mean nothing', async () => {
  const { call, socket, close } = await connectApi(address)
  for (const junk of [[0xff, 0x01], [0xf6], [0x01], []]) socket.send(Uint8Array.from(junk))
  await expect(call('library', 'open', { id: 7 })).rejects.toThrow(/id: .*expected string/)
  await expect(call('library', 'constructor', {})).rejects.toThrow(/no call/)
  expect((await call('library', 'open', { id: 'first-drive' })).patch.name).toBe('First drive')
  close()
})

it('names a port that is in use', async () => {
  expect(await revsmithError('open', '--browser', '--no-launch', '--port', address.port)).toContain(
    `Port ${address.port} is in use`,
  )
})

it.runIf(process.platform === 'linux')(
  'falls back to the browser, in one line, where there is no display',
  async () => {
    const host = startRevsmith(['open'], { DISPLAY: '', WAYLAND_DISPLAY: '' })
    await host.printed(/http:/)
    expect(await host.stop()).toMatchObject({
      code: 0,
      stderr: 'There is no display, so Revsmith opens in the browser instead.\n',
    })
  },
)

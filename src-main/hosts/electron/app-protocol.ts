import { net, protocol } from 'electron'
import { isAbsolute, join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { packagePath } from '../../paths.ts'
import { PAGE_HEADERS } from '../page-headers.ts'

const SCHEME = 'revsmith'

export const APP_ORIGIN = `${SCHEME}://app`

/** Must run before the app is ready. AudioWorklet needs a secure origin, and the engine is fetched. */
export function declareAppScheme(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, stream: true }
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }])
}

export function serveAppScheme(): void {
  const root = packagePath('out', 'renderer')
  protocol.handle(SCHEME, async (request) => {
    const { host, pathname } = new URL(request.url)
    const path = join(root, pathname)
    const inside = relative(root, path)
    if (host !== 'app' || inside.startsWith('..') || isAbsolute(inside))
      return new Response(null, { status: 404 })
    const file = await net.fetch(pathToFileURL(path).href)
    return new Response(file.body, {
      headers: { ...Object.fromEntries(file.headers), ...PAGE_HEADERS },
    })
  })
}

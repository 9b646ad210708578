import { protocol } from 'electron'
import { readFile } from 'node:fs/promises'
import { extname, isAbsolute, join, relative } from 'node:path'
import { packagePath } from '../../paths.ts'
import { PAGE_HEADERS } from '../page-headers.ts'

const SCHEME = 'revsmith'

export const APP_ORIGIN = `${SCHEME}://app`

const CONTENT_TYPES: Partial<Record<string, string>> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
}

/** Must run before the app is ready. AudioWorklet needs a secure origin, and the engine is fetched. */
export function declareAppScheme(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, codeCache: true }
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }])
}

export function serveAppScheme(): void {
  const root = packagePath('out', 'renderer')
  protocol.handle(SCHEME, async (request) => {
    const { host, pathname } = new URL(request.url)
    const path = join(root, pathname)
    const inside = relative(root, path)
    const isOurs = host === 'app' && !inside.startsWith('..') && !isAbsolute(inside)
    const content = isOurs ? await readFile(path).catch(() => undefined) : undefined
    if (!content) return new Response(null, { status: 404 })
    const type = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream'
    return new Response(content, { headers: { 'Content-Type': type, ...PAGE_HEADERS } })
  })
}

import { randomBytes, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

function matches(given: string | null | undefined, secret: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(secret)]
  return a.length === b.length && timingSafeEqual(a, b)
}

/**
 * Decides who may use the browser host. The token opens the page and the API. The page's other files
 * need only a cookie with a second secret, because browsers send cookies to every port of a host.
 */
export class Gate {
  readonly token = randomBytes(24).toString('base64url')
  readonly origin: string
  readonly #cookie: string

  constructor(port: number) {
    this.origin = new URL(`http://127.0.0.1:${port}`).origin
    this.#cookie = `revsmith-${port}=${randomBytes(24).toString('base64url')}`
  }

  get setCookie(): string {
    return `${this.#cookie}; HttpOnly; SameSite=Strict; Path=/`
  }

  /** The reason to refuse a request for a file. */
  refusalOfPage(request: IncomingMessage): string | undefined {
    const hasCookie = (request.headers.cookie ?? '')
      .split('; ')
      .some((cookie) => matches(cookie, this.#cookie))
    return this.#refusal(request, request.headers.origin ?? this.origin, hasCookie)
  }

  /** The reason to refuse a WebSocket or an upload. */
  refusalOfApi(request: IncomingMessage): string | undefined {
    return this.#refusal(request, request.headers.origin, false)
  }

  #refusal(
    request: IncomingMessage,
    origin: string | undefined,
    hasCookie: boolean,
  ): string | undefined {
    if (`http://${request.headers.host}` !== this.origin)
      return 'Refused: the request names another host.'
    if (origin !== this.origin) return 'Refused: the request comes from another origin.'
    const token = URL.parse(request.url ?? '', this.origin)?.searchParams.get('token')
    if (hasCookie || matches(token, this.token)) return undefined
    return 'Refused: the token is missing or wrong. Open the full address that Revsmith printed when it started.'
  }
}

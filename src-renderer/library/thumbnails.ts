import { api } from '../main-process/api.ts'

/** Rows that only fly past ask for nothing. */
const SETTLE_MS = 80

interface Request {
  number: number
  /** How far its row lies from the top of the window, in pixels. */
  distance(): number
  receive(levels: Uint8Array): void
}

const waiting = new Set<Request>()
let timer: ReturnType<typeof setTimeout> | undefined
let isFetching = false

/** One at a time, so that a worker stays free for whatever the user does next. */
async function fetchWaiting(): Promise<void> {
  if (isFetching) return
  isFetching = true
  while (waiting.size > 0 && timer === undefined) {
    const next = [...waiting].reduce((a, b) => (b.distance() < a.distance() ? b : a))
    const { number } = next
    const levels = await api.catalogue.thumbnail({ number }).catch(() => new Uint8Array(0))
    if (waiting.delete(next)) next.receive(levels)
  }
  isFetching = false
}

/** Returns the function that withdraws the request. */
export function fetchThumbnail(request: Request): () => void {
  waiting.add(request)
  clearTimeout(timer)
  timer = setTimeout(() => {
    timer = undefined
    void fetchWaiting()
  }, SETTLE_MS)
  return () => void waiting.delete(request)
}

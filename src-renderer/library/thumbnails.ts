import { api } from '../main-process/api.ts'

/** Rows that only fly past ask for nothing. */
const SETTLE_MS = 80

const waiting = new Map<(levels: Uint8Array) => void, number>()
let timer: ReturnType<typeof setTimeout> | undefined
let isFetching = false

/** One at a time, so that a worker stays free for whatever the user does next. */
async function fetchWaiting(): Promise<void> {
  if (isFetching) return
  isFetching = true
  for (const [receive, number] of waiting) {
    const levels = await api.catalogue.thumbnail({ number }).catch(() => new Uint8Array(0))
    if (waiting.delete(receive)) receive(levels)
    if (timer !== undefined) break
  }
  isFetching = false
}

/** Returns the function that withdraws the request. */
export function fetchThumbnail(number: number, receive: (levels: Uint8Array) => void): () => void {
  waiting.set(receive, number)
  clearTimeout(timer)
  timer = setTimeout(() => {
    timer = undefined
    void fetchWaiting()
  }, SETTLE_MS)
  return () => void waiting.delete(receive)
}

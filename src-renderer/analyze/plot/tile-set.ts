import type { Tile, TileRequest } from '../../../src-core/analysis/spectrogram.ts'
import { endOfTile } from '../../../src-core/analysis/viewport.ts'
import type { Pane } from './panes.ts'

export interface LoadedTile {
  request: TileRequest
  subject: string
  tiles: Tile[]
  /** Painted when first drawn, and again when the levels' scale has changed. */
  picture?: { canvas: OffscreenCanvas; scale: string }
}

const MOST_LOADING = 2
const KEPT_PIXELS = 5e6

/** A tile of this much sound is slow enough to be worth stopping, and to leave a thread free. */
const SLOW_TILE_S = 100

function isSlow(request: TileRequest): boolean {
  return !request.isDraft && endOfTile(request) - request.startS > SLOW_TILE_S
}

/** One pane's tiles. It loads those that are wanted, most urgent first, and keeps the latest. */
export class TileSet {
  readonly #loaded = new Map<string, LoadedTile>()
  readonly #loading = new Map<string, { request: TileRequest; controller: AbortController }>()
  readonly #onLoad: () => void
  readonly #onError: (error: unknown) => void
  #wanted = new Map<string, TileRequest>()
  #pane?: Pane
  #failedKey?: string

  constructor(onLoad: () => void, onError: (error: unknown) => void) {
    this.#onLoad = onLoad
    this.#onError = onError
  }

  /** The finished tile, or else its draft. */
  find(pane: Pane, request: TileRequest): LoadedTile | undefined {
    const at = (isDraft: boolean): LoadedTile | undefined =>
      this.#loaded.get(keyOf(pane, { ...request, isDraft }))
    return at(false) ?? at(true)
  }

  /** Tiles of the same sound from earlier views, oldest first, to stand in for one still to come. */
  standIns(pane: Pane, missing: TileRequest): LoadedTile[] {
    return [...this.#loaded.values()].filter(
      ({ subject, request }) =>
        subject === pane.subject &&
        request.axis.scale === missing.axis.scale &&
        request.startS < endOfTile(missing) &&
        endOfTile(request) > missing.startS,
    )
  }

  want(pane: Pane, requests: TileRequest[]): void {
    this.#pane = pane
    this.#wanted = new Map(requests.map((request) => [keyOf(pane, request), request]))
    for (const [key, { request, controller }] of this.#loading)
      if (!this.#wanted.has(key) && isSlow(request)) controller.abort()
    this.#loadMore()
  }

  #loadMore(): void {
    const pane = this.#pane
    if (!pane || pane.key === this.#failedKey) return
    for (const [key, request] of this.#wanted) {
      if (this.#loading.size >= MOST_LOADING) return
      const found = this.find(pane, request)
      if (this.#loading.has(key) || (found && (request.isDraft || !found.request.isDraft))) continue
      if (isSlow(request) && [...this.#loading.values()].some((other) => isSlow(other.request)))
        continue
      void this.#load(pane, key, request)
    }
  }

  async #load(pane: Pane, key: string, request: TileRequest): Promise<void> {
    const controller = new AbortController()
    this.#loading.set(key, { request, controller })
    try {
      const tiles = await pane.load(request, controller.signal)
      this.#loaded.set(key, { request, subject: pane.subject, tiles })
      if (!request.isDraft) this.#loaded.delete(keyOf(pane, { ...request, isDraft: true }))
      this.#forgetOldest()
      this.#onLoad()
    } catch (error) {
      if (!controller.signal.aborted && pane.key === this.#pane?.key) {
        this.#failedKey = pane.key
        this.#onError(error)
      }
    }
    this.#loading.delete(key)
    this.#loadMore()
  }

  #forgetOldest(): void {
    let pixels = 0
    for (const [key, { request, tiles }] of [...this.#loaded].reverse()) {
      pixels += request.columns * request.rows * tiles.length
      if (pixels > KEPT_PIXELS && !this.#wanted.has(key)) this.#loaded.delete(key)
    }
  }
}

function keyOf(
  pane: Pane,
  { startS, columnS, rows, axis, window, windowS, isDraft }: TileRequest,
): string {
  return [
    pane.key,
    startS,
    columnS,
    rows,
    axis.scale,
    axis.lowHz,
    axis.highHz,
    window,
    windowS,
    isDraft,
  ].join()
}

import { computed, onScopeDispose, ref, watch, watchEffect, type ComputedRef, type Ref } from 'vue'
import type { TileRequest } from '../../../src-core/analysis/spectrogram.ts'
import { topOf } from '../../../src-core/analysis/tile-levels.ts'
import { tilesInView } from '../../../src-core/analysis/viewport.ts'
import { peakOfTile } from '../../../src-core/analysis/waveform.ts'
import { useNotices } from '../../shell/notices.ts'
import type { Size } from '../../ui/canvas.ts'
import { useView } from '../view.ts'
import type { Slot } from './draw-tiles.ts'
import type { Pane } from './panes.ts'
import { TileSet, type LoadedTile } from './tile-set.ts'

const MOST_ROWS = 1280
const PREFETCHED_TILES = 3
const MOST_STAND_INS = 6

/** A preview's columns are this many pixels wide. */
const PREVIEW_COARSENESS = 2

const extremes = new WeakMap<LoadedTile, { topDb: number; peak: number }>()

/** What there is to draw of a pane's view. It loads the rest: drafts, then the tiles, then their neighbours. */
export function useSlots(pane: () => Pane, size: Readonly<Ref<Size>>): ComputedRef<Slot[]> {
  const view = useView()
  const loads = ref(0)
  const set = new TileSet(() => loads.value++, useNotices().fail)

  function requests(isDraft: boolean, margin = 0): TileRequest[] {
    const { width, height } = size.value
    if (width === 0 || height === 0) return []
    const { axis, window, windowS } = view
    const rows = Math.min(MOST_ROWS, Math.round(height * devicePixelRatio))
    const pixels = width / (pane().isPreview ? PREVIEW_COARSENESS : 1)
    return tilesInView(view.time, pixels, { rows, axis, window, windowS, isDraft }, margin).filter(
      ({ startS }) => startS < view.lengthS,
    )
  }

  watchEffect(() => {
    if (pane().isPreview) return set.want(pane(), requests(true))
    const finished = requests(false)
    const needsDrafts = finished.length > 0 && finished[0].columnS > view.windowS
    const drafts = needsDrafts ? [...requests(true), ...requests(true, PREFETCHED_TILES)] : []
    set.want(pane(), [
      ...drafts,
      ...finished,
      ...(needsDrafts ? [] : requests(false, PREFETCHED_TILES)),
    ])
  })
  onScopeDispose(() => set.want({ ...pane(), key: '' }, []))

  const slots = computed(() => {
    void loads.value
    return requests(false).map((request) => {
      const own = set.find(pane(), request)
      return {
        request,
        own,
        standIns: own ? [] : set.standIns(pane(), request).slice(-MOST_STAND_INS),
      }
    })
  })

  watch([slots, () => view.loudestDb], () => {
    for (const { own } of pane().isDifference ? [] : slots.value) {
      if (!own) continue
      const found = extremes.get(own) ?? {
        topDb: topOf(own.tiles[0]),
        peak: peakOfTile(own.tiles[0]),
      }
      extremes.set(own, found)
      view.loudestDb = Math.max(view.loudestDb, found.topDb)
      view.peak = Math.max(view.peak, found.peak)
    }
  })

  return slots
}

import {
  spanning,
  withEdge,
  type Edge,
  type Point,
} from '../../../src-core/analysis/selection-edits.ts'
import { clamp } from '../../../src-core/quantity.ts'
import { useSelection } from '../selection.ts'
import type { ViewMapping } from '../tools.ts'
import { useView } from '../view.ts'

/** A drag selects from this far, and makes a box from this tall. */
const DRAG_PIXELS = 3
const BOX_PIXELS = 12
const GRIP_PIXELS = 5

const ZOOM_A_PIXEL = 0.0025
const LINE_PIXELS = 30

/** The view has come to rest this long after the wheel. */
const SETTLED_MS = 150

export function follow(
  event: PointerEvent,
  move: (now: PointerEvent) => void,
  end?: () => void,
): void {
  const element = event.currentTarget as HTMLElement
  const controller = new AbortController()
  element.setPointerCapture(event.pointerId)
  element.addEventListener('pointermove', move, controller)
  element.addEventListener('lostpointercapture', () => (controller.abort(), end?.()), controller)
}

export interface Gestures {
  /** `hasHz` is false on the waveform, which knows only time. */
  hover(event: PointerEvent, hasHz: boolean): void
  press(event: PointerEvent, hasHz: boolean): void
  pan(event: PointerEvent): void
  wheel(event: WheelEvent): void
}

/** What the pointer does in a pane. `plot` is the spectrogram, which positions count from. */
export function useGestures(plot: () => Element | null, mapping: () => ViewMapping): Gestures {
  const view = useView()
  const selection = useSelection()
  let settling: ReturnType<typeof setTimeout> | undefined

  function pixelOf({ clientX, clientY }: MouseEvent): { x: number; y: number } {
    const { left = 0, top = 0 } = plot()?.getBoundingClientRect() ?? {}
    return { x: clientX - left, y: clientY - top }
  }

  function pointOf(event: MouseEvent, hasHz: boolean): Point {
    const [{ x, y }, { width, height, secondsAt, hzAt }] = [pixelOf(event), mapping()]
    return {
      timeS: secondsAt(clamp(x, 0, width)),
      hz: hasHz ? hzAt(clamp(y, 0, height)) : undefined,
    }
  }

  function edgeAt(event: MouseEvent, hasHz: boolean): Edge | undefined {
    const [{ x, y }, { xOf, yOf }, range] = [pixelOf(event), mapping(), selection.range]
    if (!range) return undefined
    const { startS, endS, lowHz, highHz } = range
    const isBox = hasHz && lowHz !== undefined && highHz !== undefined
    const [top, bottom] = isBox ? [yOf(highHz), yOf(lowHz)] : [-Infinity, Infinity]
    const outBy = {
      startS: xOf(startS) - x,
      endS: x - xOf(endS),
      lowHz: y - bottom,
      highHz: top - y,
    }
    const edges = Object.keys(outBy) as Edge[]
    if (edges.some((edge) => outBy[edge] > GRIP_PIXELS)) return undefined
    return edges.find((edge) => outBy[edge] >= -GRIP_PIXELS)
  }

  function hover(event: PointerEvent, hasHz: boolean): void {
    view.cursor = pointOf(event, hasHz)
    if (event.buttons !== 0) return
    const edge = edgeAt(event, hasHz)
    const { style } = event.currentTarget as HTMLElement
    style.cursor = !edge ? '' : edge.endsWith('Hz') ? 'ns-resize' : 'ew-resize'
  }

  function pan(event: PointerEvent): void {
    let last = pixelOf(event)
    follow(event, (now) => {
      const [pixel, { width, height }] = [pixelOf(now), mapping()]
      view.pan((last.x - pixel.x) / width)
      view.moveAxis({ shift: (pixel.y - last.y) / height })
      last = pixel
    })
  }

  function press(event: PointerEvent, hasHz: boolean): void {
    if (event.button === 1 || event.altKey) return pan(event)
    if (event.button !== 0) return
    const [from, edge, before] = [pointOf(event, hasHz), edgeAt(event, hasHz), selection.range]
    function drag(now: PointerEvent): void {
      const [across, down] = [now.clientX - event.clientX, now.clientY - event.clientY].map(
        Math.abs,
      )
      selection.isDragging ||= Math.max(across, down) >= DRAG_PIXELS
      if (!selection.isDragging) return
      const to = pointOf(now, hasHz && (edge !== undefined || down >= BOX_PIXELS))
      selection.range =
        edge && before
          ? withEdge(before, edge, (edge.endsWith('Hz') ? to.hz : to.timeS) ?? 0)
          : spanning(from, to)
    }
    follow(event, drag, () => {
      if (!selection.isDragging || selection.range?.startS === selection.range?.endS) {
        selection.range = undefined
        selection.markS = from.timeS
      }
      selection.isDragging = false
    })
  }

  function wheel(event: WheelEvent): void {
    const [{ x, y }, { width, height }] = [pixelOf(event), mapping()]
    const [across, down] = [event.deltaX, event.deltaY].map(
      (delta) => delta * (event.deltaMode ? LINE_PIXELS : 1),
    )
    const factor = Math.exp(down * ZOOM_A_PIXEL * (event.ctrlKey && Math.abs(down) < 50 ? 4 : 1))
    if (event.shiftKey || Math.abs(across) > Math.abs(down)) view.pan((across || down) / width)
    else if (event.altKey || x < 0) view.moveAxis({ factor, anchor: clamp(1 - y / height, 0, 1) })
    else view.zoom(factor, clamp(x / width, 0, 1))
    clearTimeout(settling)
    const { cursor } = view
    settling = setTimeout(() => {
      // The pointer or a key may have moved it since.
      if (cursor && view.cursor === cursor) view.cursor = pointOf(event, cursor.hz !== undefined)
    }, SETTLED_MS)
  }

  return { hover, press, pan, wheel }
}

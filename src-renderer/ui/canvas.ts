import {
  onActivated,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  shallowRef,
  watch,
  type Ref,
} from 'vue'

export interface Size {
  width: number
  height: number
}

/** An element's size in CSS pixels. It keeps its last size while the element is hidden. */
export function useSize(element: Readonly<Ref<Element | null>>): Readonly<Ref<Size>> {
  const size = shallowRef({ width: 0, height: 0 })
  const observer = new ResizeObserver(([{ contentRect }]) => {
    const [width, height] = [Math.round(contentRect.width), Math.round(contentRect.height)]
    if (width > 0 && (width !== size.value.width || height !== size.value.height))
      size.value = { width, height }
  })
  watch(element, (now) => {
    observer.disconnect()
    if (now) observer.observe(now)
  })
  onBeforeUnmount(() => observer.disconnect())
  return size
}

/** A context that draws in CSS pixels at the screen's resolution. The picture survives unless the size changed. */
export function sizedContext(
  canvas: HTMLCanvasElement,
  { width, height }: Size,
): CanvasRenderingContext2D {
  const pixels = {
    width: Math.round(width * devicePixelRatio),
    height: Math.round(height * devicePixelRatio),
  }
  if (canvas.width !== pixels.width || canvas.height !== pixels.height)
    Object.assign(canvas, pixels)
  const context = canvas.getContext('2d') as CanvasRenderingContext2D
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0)
  context.font = '10px "Inter Variable", sans-serif'
  return context
}

const colours = new Map<string, string>()

/** One of theme.css's colours, as in `themeColour('accent')`. */
export function themeColour(name: string): string {
  if (!colours.has(name))
    colours.set(name, getComputedStyle(document.documentElement).getPropertyValue(`--${name}`))
  return colours.get(name) as string
}

/** Calls `draw` for every frame in which the component's workspace is in view. */
export function useFrames(draw: (nowMs: number) => void): void {
  let request = 0
  const stop = (): void => cancelAnimationFrame(request)
  function next(): void {
    stop()
    request = requestAnimationFrame((nowMs) => {
      next()
      draw(nowMs)
    })
  }
  onMounted(next)
  onActivated(next)
  onDeactivated(stop)
  onBeforeUnmount(stop)
}

export const BEATS_A_SECOND = 30

/** The same at one pace on any screen. The two turns fall in different frames, which spreads the work. */
export function useBeats(turn: 0 | 1, draw: () => void): void {
  let drawn = NaN
  useFrames((nowMs) => {
    const beat = Math.floor((nowMs * BEATS_A_SECOND) / 1000 + turn / 2)
    if (beat !== drawn) draw()
    drawn = beat
  })
}

import { keyName, keyOfHz } from '../music/keys.ts'
import { linearTicks, rounded } from '../quantity.ts'

const CLOCK_STEPS_S = [5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14_400]
const TICK_GAP_PIXELS = 80
const LEVEL_GAP_PIXELS = 30

/** As in "1.25 s", "2:05" or "1:02:05.5". */
export function formatTime(
  timeS: number,
  decimals: number,
  asClock: boolean = timeS >= 60,
): string {
  const [whole, fraction] = Math.abs(timeS).toFixed(decimals).split('.')
  if (!asClock) return `${timeS.toFixed(decimals)} s`
  const seconds = Number(whole)
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
  const clock = parts
    .slice(seconds < 3600 ? 1 : 0)
    .map((part, i) => String(part).padStart(i ? 2 : 1, '0'))
  return clock.join(':') + (fraction ? `.${fraction}` : '')
}

export function timeTicks(
  startS: number,
  endS: number,
  pixels: number,
): { timeS: number; label: string }[] {
  const roughS = (endS - startS) / Math.max(1, pixels / TICK_GAP_PIXELS)
  const stepS =
    (roughS > 2 && CLOCK_STEPS_S.find((step) => step >= roughS)) ||
    linearTicks(0, 20 * roughS, 20)[1]
  const decimals = Math.max(0, -Math.floor(Math.log10(stepS) + 1e-9))
  const first = Math.ceil(startS / stepS - 1e-9)
  return Array.from({ length: Math.floor(endS / stepS + 1e-9) - first + 1 }, (_, i) => {
    const timeS = (first + i) * stepS || 0
    return { timeS, label: formatTime(timeS, decimals, endS > 120) }
  })
}

/** For a colour scale of this height. However low it is, it gets two labels. */
export function levelTicks(
  { lowDb, highDb }: { lowDb: number; highDb: number },
  pixels: number,
): number[] {
  const ticks = linearTicks(lowDb, highDb, Math.min(20, pixels / LEVEL_GAP_PIXELS))
  return ticks.length > 1 ? ticks : [lowDb, highDb].map((level) => rounded(level, 1))
}

/** With every digit that it has, since ticks may be a hertz apart. */
export function formatTickHz(hz: number): string {
  return hz >= 1000 ? `${rounded(hz / 1000, 5)} kHz` : `${hz} Hz`
}

/** The nearest equal-tempered note, with A4 at 440 Hz, and the cents from it. */
export function formatNote(hz: number): string {
  const pitch = keyOfHz(hz)
  const nearest = Math.round(pitch)
  if (!(nearest >= 0)) return ''
  const cents = Math.round(100 * (pitch - nearest))
  return `${keyName(nearest)} ${cents < 0 ? '−' : '+'}${Math.abs(cents)} ct`
}

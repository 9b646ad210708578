export const WINDOW_SIZES = Array.from({ length: 12 }, (_, step) => 64 * 2 ** step)

/** Long enough to part the orders of an engine at idle. */
const USUAL_WINDOW_S = 0.17

/** The window, in samples, that suits a recording until the user picks one. */
export function usualWindowSize({
  sampleRate,
  frames,
}: {
  sampleRate: number
  frames: number
}): number {
  const longest = Math.min(Math.SQRT2 * USUAL_WINDOW_S * sampleRate, frames / 4)
  return WINDOW_SIZES.findLast((size) => size <= longest) ?? WINDOW_SIZES[0]
}

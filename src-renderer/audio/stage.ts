let stopLast: (() => void) | undefined

/** One sound at a time: this stops the last one that came on. The next calls `stop`, even after the end. */
export function takeStage(stop?: () => void): void {
  const before = stopLast
  stopLast = stop
  if (before !== stop) before?.()
}

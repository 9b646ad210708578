let last = 0

/** A name for one drag, so that all its edits are one undo step. */
export function newGesture(): string {
  return `gesture-${++last}`
}

/** Follows the pointer until its button is released, wherever it goes. */
export function followPointer(
  start: PointerEvent,
  move: (event: PointerEvent) => void,
  end?: () => void,
): void {
  const listening = new AbortController()
  const { signal } = listening
  function finish(): void {
    listening.abort()
    end?.()
  }
  window.addEventListener(
    'pointermove',
    (event) => event.pointerId === start.pointerId && move(event),
    { signal },
  )
  for (const name of ['pointerup', 'pointercancel'])
    window.addEventListener(name, finish, { signal })
}

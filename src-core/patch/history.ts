const DEPTH = 500

export interface History<State> {
  past: readonly State[]
  present: State
  future: readonly State[]
  /** Edits that carry the same gesture, one after another, are one undo step. */
  gesture?: string
}

export function startHistory<State>(present: State): History<State> {
  return { past: [], present, future: [] }
}

export function record<State>(
  history: History<State>,
  present: State,
  gesture?: string,
): History<State> {
  if (present === history.present) return history
  const continues = gesture !== undefined && gesture === history.gesture
  const past = continues ? history.past : [...history.past.slice(1 - DEPTH), history.present]
  return { past, present, future: [], gesture }
}

export function undo<State>(history: History<State>): History<State> {
  const { past, present, future } = history
  if (past.length === 0) return history
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] }
}

export function redo<State>(history: History<State>): History<State> {
  const { past, present, future } = history
  if (future.length === 0) return history
  return { past: [...past, present], present: future[0], future: future.slice(1) }
}

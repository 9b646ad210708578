import { spanning } from '../../../src-core/analysis/selection-edits.ts'
import { clamp } from '../../../src-core/quantity.ts'
import { useSelection } from '../selection.ts'
import type { ViewMapping } from '../tools.ts'
import { useView } from '../view.ts'

const STEPS: Record<string, [across: number, down: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

const STEP_PIXELS = 8

/** The arrows move the cursor and the mark: with Shift they select, and with Alt by one pixel. */
export function moveCursorByKey(event: KeyboardEvent, mapping: ViewMapping): void {
  const step = STEPS[event.key]
  if (!step) return
  event.preventDefault()
  const [view, selection] = [useView(), useSelection()]
  const { width, height, xOf, yOf, secondsAt, hzAt } = mapping
  const [across, down] = step.map((sign) => sign * (event.altKey ? 1 : STEP_PIXELS))
  const { timeS = selection.markS, hz = hzAt(height / 2) } = view.cursor ?? {}
  const x = clamp(xOf(timeS), 0, width) + across
  view.cursor = {
    timeS: clamp(secondsAt(x), 0, view.lengthS),
    hz: hzAt(clamp(yOf(hz) + down, 0, height)),
  }
  if (x < 0 || x > width) view.pan(across / width)
  if (across === 0) return
  if (!event.shiftKey) selection.markS = view.cursor.timeS
  else {
    const range = spanning({ timeS: selection.markS }, { timeS: view.cursor.timeS })
    selection.range = range.endS > range.startS ? range : undefined
  }
}

import { hzOfLine, type TrackLines } from '../../src-core/sms/track-lines.ts'
import type { ViewMapping } from '../analyze/tools.ts'

const PICK_REACH_PX = 6

/** The tracks that are in view, with no more than a point for each pixel. */
export function pathOfTracks(
  lines: TrackLines,
  tracks: Iterable<number>,
  view: ViewMapping,
): Path2D {
  const { offsets, timesS, hz } = lines
  const [fromS, toS] = [view.secondsAt(0), view.secondsAt(view.width)]
  const path = new Path2D()
  for (const track of tracks) {
    const [first, last] = [offsets[track], offsets[track + 1] - 1]
    if (timesS[first] > toS || timesS[last] < fromS) continue
    let lastX = view.xOf(timesS[first])
    path.moveTo(lastX, view.yOf(hz[first]))
    for (let at = first + 1; at <= last; at++) {
      const x = view.xOf(timesS[at])
      if (x - lastX >= 1 || at === last) path.lineTo((lastX = x), view.yOf(hz[at]))
    }
  }
  return path
}

export function trackAt(
  lines: TrackLines,
  tracks: Iterable<number>,
  view: ViewMapping,
  [x, y]: [number, number],
): number | undefined {
  let best: { track?: number; distance: number } = { distance: PICK_REACH_PX }
  for (const track of tracks) {
    const distance = Math.abs(view.yOf(hzOfLine(lines, track, view.secondsAt(x)) ?? NaN) - y)
    if (distance < best.distance) best = { track, distance }
  }
  return best.track
}

import { clamp } from '../quantity.ts'

/** Further out than this, a playing video jumps. Nearer, it catches up unseen. */
const JUMP_S = 0.4
const FRAME_S = 0.02
const MOST_NUDGE = 0.2

/** What a video must do to keep in step with the sound. A rate of 0 is a pause. */
export function videoStep(
  wantedS: number,
  isRunning: boolean,
  video: { currentTime: number; duration: number },
): { seekS?: number; rate: number } {
  const targetS = clamp(wantedS, 0, video.duration)
  const lagS = targetS - video.currentTime
  const plays = isRunning && wantedS >= 0 && wantedS < video.duration
  if (Math.abs(lagS) > (plays ? JUMP_S : FRAME_S)) return { seekS: targetS, rate: Number(plays) }
  return { rate: plays ? 1 + clamp(Math.round(lagS * 20) / 20, -MOST_NUDGE, MOST_NUDGE) : 0 }
}

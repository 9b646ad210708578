import type { Task } from '../../src-core/api/call.ts'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { readFactoryPreset } from '../library/factory-presets.ts'
import renderJob from '../patches/render.job.ts'
import type { Workstation } from '../workstation.ts'
import type { AudioTarget, WrittenAudio } from './write-audio.ts'

export const DEMO_NAME = 'Demo run-up, four cylinders'

const RUN_UP = {
  timeS: Float64Array.of(0, 1, 5, 12, 16),
  columns: {
    rpm: Float32Array.of(1000, 1000, 2100, 4700, 6000),
    throttle: Float32Array.of(100, 100, 100, 100, 100),
  },
}

/** A recording to try things on: the factory's four-cylinder engine, run up at full load. */
export function writeDemo(
  { jobs }: Workstation,
  target: AudioTarget,
  task: Task,
): Promise<WrittenAudio> {
  const { patch } = readFactoryPreset('inline-four')
  const plan = { frames: RUN_UP.timeS[RUN_UP.timeS.length - 1] * SAMPLE_RATE, drive: RUN_UP }
  return jobs.run(renderJob, { patch, plan, target: { bits: 16, ...target } }, task)
}

import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { channelsOfBus, renderChunks, type RenderPlan } from '../../src-core/engine/render.ts'
import { compile } from '../../src-core/patch/compile.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { defineJob } from '../jobs/job.ts'
import { writeAudio, type AudioTarget, type WrittenAudio } from '../media/write-audio.ts'
import { engineModule } from '../wasm-modules.ts'

interface Input {
  patch: Patch
  plan: RenderPlan
  target: AudioTarget
}

export default defineJob<Input, WrittenAudio>('render', ({ patch, plan, target }, progress) => {
  const program = compile(patch)
  const channels = channelsOfBus(program, plan.bus)
  const chunks = renderChunks(engineModule(), program, plan)
  return writeAudio(
    target,
    { sampleRate: SAMPLE_RATE, channels, frames: plan.frames, chunks },
    progress,
  )
})

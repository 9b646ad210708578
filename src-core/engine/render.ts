import { UserError } from '../errors.ts'
import type { Program } from '../patch/compile.ts'
import { signalsAt, type Drive } from '../vehicle/drive.ts'
import type { Signals } from '../vehicle/signals.ts'
import { BLOCK, SAMPLE_RATE, type Bus } from './constants.ts'
import { EngineHost } from './host.ts'

export interface RenderPlan {
  frames: number
  drive?: Drive
  /** Held from the first sample, in place of the drive's. */
  held?: Signals
  bus?: Bus
}

/** The part of a program that can be sent to another thread. */
export type Playable = Pick<Program, 'image' | 'busChannels'>

const CHUNK_FRAMES = 256 * BLOCK

export function channelsOfBus(program: Playable, bus: Bus = 'exterior'): number {
  if (program.busChannels[bus] === 0)
    throw new UserError(`the patch has no Output node on the ${bus} bus.`)
  return program.busChannels[bus]
}

/** Renders from reset, a chunk of channels at a time. Each chunk's memory is reused for the next. */
export function* renderChunks(
  module: WebAssembly.Module,
  program: Playable,
  plan: RenderPlan,
): Generator<Float32Array[]> {
  const { frames, drive, held, bus = 'exterior' } = plan
  const chunk = Array.from(
    { length: channelsOfBus(program, bus) },
    () => new Float32Array(CHUNK_FRAMES),
  )
  const engine = new EngineHost(module).load(program.image)
  const signals: Signals = { ...held }
  for (let start = 0; start < frames; start += CHUNK_FRAMES) {
    const length = Math.min(CHUNK_FRAMES, frames - start)
    for (let offset = 0; offset < length; offset += BLOCK) {
      // Controls ramp towards their value, and reach it at the block's end.
      if (drive)
        Object.assign(signalsAt(drive, (start + offset + BLOCK) / SAMPLE_RATE, signals), held)
      engine.render(signals)
      const block = engine.bus(bus)
      for (let channel = 0; channel < chunk.length; channel++)
        chunk[channel].set(block[channel], offset)
    }
    yield chunk.map((channel) => channel.subarray(0, length))
  }
}

/** The whole render in memory: for short ones only. */
export function renderAll(
  module: WebAssembly.Module,
  program: Playable,
  plan: RenderPlan,
): Float32Array[] {
  const channels = Array.from(
    { length: channelsOfBus(program, plan.bus) },
    () => new Float32Array(plan.frames),
  )
  let offset = 0
  for (const chunk of renderChunks(module, program, plan)) {
    chunk.forEach((samples, channel) => channels[channel].set(samples, offset))
    offset += chunk[0].length
  }
  return channels
}

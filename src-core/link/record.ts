import type { Task } from '../api/call.ts'
import { BLOCK, BUSES, type Bus } from '../engine/constants.ts'
import { UserError } from '../errors.ts'
import { imageCrc, readImage } from '../patch/image.ts'
import type { Signals } from '../vehicle/signals.ts'
import type { Link } from './link.ts'
import { MAX_DATA_BYTES, packPayload, PayloadReader } from './protocol.ts'
import { pullImage } from './pull.ts'
import { renderOnBoard, resumingOnFailure } from './rehearsal.ts'

export interface RecordPlan {
  frames: number
  /** Held from the first sample. */
  held: Signals
  bus: Bus
}

/** The plan gives them after its seed and two counts. */
function channelsOfBus(image: Uint8Array, bus: Bus): number {
  const plan = new PayloadReader(readImage(image).get('PLAN') ?? new Uint8Array())
  plan.bytes(4 * (3 + BUSES.indexOf(bus)))
  const channels = Math.min(2, plan.word())
  if (channels === 0) throw new UserError(`the board’s patch has no Output node on the ${bus} bus.`)
  return channels
}

/** The board's own samples of its stored patch, from reset. It is silent meanwhile. */
export async function recordOnBoard(
  link: Link,
  { frames, held, bus }: RecordPlan,
  { signal, progress }: Task = {},
): Promise<Float32Array[]> {
  const image = await pullImage(link, { signal })
  const channels = Array.from(
    { length: channelsOfBus(image, bus) },
    () => new Float32Array(frames + MAX_DATA_BYTES),
  )
  const blocks = MAX_DATA_BYTES / (4 * BLOCK * channels.length)
  return resumingOnFailure(link, async () => {
    await link.request('rehearse', packPayload([imageCrc(image)]), signal)
    for (let start = 0; start < frames; start += blocks * BLOCK) {
      progress?.(start / frames, 'Recording')
      const { samples } = await renderOnBoard(link, { signals: held, blocks }, signal, {
        bus,
        channels: channels.length,
      })
      for (let piece = 0; piece < blocks * channels.length; piece++) {
        const offset = start + Math.floor(piece / channels.length) * BLOCK
        channels[piece % channels.length].set(
          samples.subarray(piece * BLOCK, (piece + 1) * BLOCK),
          offset,
        )
      }
    }
    await link.request('resume')
    return channels.map((samples) => samples.slice(0, frames))
  })
}

import { BLOCK, BUSES, type Bus } from '../engine/constants.ts'
import { NoAnswer, type Link } from './link.ts'
import { packPayload, signalFloats } from './protocol.ts'
import type { DriveStep } from './test-drive.ts'

/** Totals since the board reset its engine, and this step's samples if they were asked for. */
export interface Rehearsed {
  hash: number
  blocks: number
  cycles: number
  mostBlockCycles: number
  /** Block after block; in each, channel after channel. */
  samples: Float32Array
}

/** Has the board render a step without playing it. */
export async function renderOnBoard(
  link: Link,
  step: DriveStep,
  signal?: AbortSignal,
  { bus, channels }: { bus: Bus; channels: number } = { bus: 'exterior', channels: 0 },
): Promise<Rehearsed> {
  const payload = packPayload(
    [step.blocks, BUSES.indexOf(bus), channels],
    signalFloats(step.signals),
  )
  const reply = await link.request('render', payload, signal)
  const [hash, blocks, cycles, mostBlockCycles] = Array.from({ length: 4 }, () => reply.word())
  return {
    hash,
    blocks,
    cycles,
    mostBlockCycles,
    samples: reply.floats(step.blocks * channels * BLOCK),
  }
}

/** Runs work that silences the board. If it fails, the board goes back to its stored patch at once. */
export async function resumingOnFailure<Result>(
  link: Link,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    // A board that cannot be reached resumes by itself.
    if (!(error instanceof NoAnswer)) await link.request('resume').catch(() => undefined)
    throw error
  }
}

import { BUSES } from '../engine/constants.ts'
import type { Engine } from '../engine/host.ts'
import { readImage } from '../patch/image.ts'
import type { Signals } from '../vehicle/signals.ts'

export interface DriveStep {
  signals: Signals
  blocks: number
}

const STEPS = 32

/** From rest to 200 km/h and part of the way back, working every signal. It lasts 0.74 s. */
export const TEST_DRIVE: readonly DriveStep[] = Array.from({ length: STEPS }, (_, step) => {
  const rising = step < 24
  const share = rising ? step / 23 : 1 - (step - 23) / 12
  const signals = {
    speed: 200 * share,
    rpm: 800 + 7200 * share,
    throttle: rising ? Math.min(100, 12 * step) : 0,
    brake: rising ? 0 : 60,
    steering: 12 * (step - 16),
    gear: step === 0 ? -1 : 1 + Math.floor(5 * share),
    mode: step >> 3,
    power: step < 28 ? 1 : 0,
    indicator: (step >> 2) & 1,
    seatBelt: step < 8 ? 1 : 0,
    spare1: (step >> 1) & 1,
    spare2: (step >> 3) & 1,
  }
  return { signals, blocks: 8 }
})

const AT_REST = { speed: 0, gear: 1, power: 1, indicator: 0, seatBelt: 0, spare1: 0, spare2: 0 }

/** Each event that can start a chime, with the number of quarter seconds that it lasts. */
const EVENTS: readonly [Signals, number][] = [
  [{ power: 0 }, 8],
  [{}, 12],
  [{ gear: -1 }, 6],
  [{ indicator: 1 }, 4],
  [{ seatBelt: 1, speed: 30 }, 6],
  [{ speed: 310 }, 6],
  [{ spare1: 1, spare2: 1 }, 6],
]

/** A patch that plays notes also goes through every event, so that its chimes are proved and their load is known. */
export function testDriveOf(image: Uint8Array): readonly DriveStep[] {
  if (!readImage(image).has('VOIC')) return TEST_DRIVE
  const chimes = EVENTS.flatMap(([signals, quarters]) =>
    Array<DriveStep>(2 * quarters).fill({ signals: { ...AT_REST, ...signals }, blocks: 43 }),
  )
  return [...TEST_DRIVE, ...chimes]
}

/** The firmware's rs_hash_words. */
export function hashWords(previous: number, view: ArrayBufferView): number {
  let hash = previous | 0
  for (const word of new Int32Array(view.buffer, view.byteOffset, view.byteLength / 4)) {
    hash = (Math.imul(hash ^ word, 0x9e3779b1) + 1) | 0
    hash ^= hash >>> 15
  }
  return hash >>> 0
}

/** Renders a step on the desktop, and carries the hash on as a board does. */
export function hashStep(engine: Engine, { signals, blocks }: DriveStep, previous: number): number {
  let hash = previous
  for (let block = 0; block < blocks; block++) {
    engine.render(signals)
    for (const bus of BUSES) hash = engine.bus(bus).reduce(hashWords, hash)
  }
  return hash
}

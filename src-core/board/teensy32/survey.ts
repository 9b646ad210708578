// Finds how large each signal gets, so that its 16 bits are neither clipped nor wasted.
import { peakOf } from '../../dsp/levels.ts'
import { EngineHost } from '../../engine/host.ts'
import type { Program } from '../../patch/compile.ts'
import type { Signals } from '../../vehicle/signals.ts'
import type { BoardSettings } from '../settings.ts'

/** Where the two knobs stand, in turn. It takes in each corner, with a jump both ways. */
const KNOBS = [
  [0, 0],
  [0, 1],
  [0.25, 0.5],
  [0.5, 1],
  [1, 1],
  [1, 0],
  [0.5, 0],
  [0.75, 0.5],
  [0, 0],
]
const BLOCKS_AT_EACH = 250

export interface Survey {
  /** The peak of one audio output of one step. */
  peak(step: number, output: number): number
  /** The highest value in a slot. */
  highest(slot: number): number
}

export function survey(
  module: WebAssembly.Module,
  { image, steps }: Program,
  knobs: BoardSettings['potentiometers'],
): Survey {
  const host = new EngineHost(module)
  const drive = KNOBS.map(([speed, throttle]): Signals => ({
    speed: speed * knobs.topSpeedKmh,
    rpm: knobs.lowestRpm + speed * (knobs.highestRpm - knobs.lowestRpm),
    throttle: 100 * throttle,
  }))
  const highest = new Float32Array(
    1 + Math.max(...steps.flatMap(({ paramSlots }) => paramSlots)),
  ).fill(-Infinity)

  function run(step: number, output: number, afterBlock?: (values: Float32Array) => void): number {
    const engine = host.load(image)
    const tapped = engine.tap(step, output)
    let peak = 0
    for (const signals of drive) {
      for (let block = 0; block < BLOCKS_AT_EACH; block++) {
        engine.render(signals)
        peak = Math.max(peak, peakOf(tapped()))
        afterBlock?.(engine.values(highest.length))
      }
    }
    engine.dispose()
    return peak
  }

  run(0, 0, (values) =>
    values.forEach((value, slot) => (highest[slot] = Math.max(highest[slot], value))),
  )
  return { peak: run, highest: (slot) => highest[slot] }
}

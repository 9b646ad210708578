import { z } from 'zod'

export const CYCLE_LENGTHS = [16, 32, 64, 128, 256, 512, 1024]

/** One period of a wave, for the wavetable node. */
export const cycleSchema = z.object({
  samples: z
    .array(z.number().min(-1).max(1))
    .refine(({ length }) => CYCLE_LENGTHS.includes(length), {
      message: 'must number a power of two from 16 to 1024',
    }),
})

export type Cycle = z.infer<typeof cycleSchema>

export const STANDARD_WAVES = {
  sine: (turn: number): number => Math.sin(2 * Math.PI * turn),
  triangle: (turn: number): number => 1 - 4 * Math.abs(((turn + 0.25) % 1) - 0.5),
  saw: (turn: number): number => 2 * ((turn + 0.5) % 1) - 1,
  square: (turn: number): number => (turn < 0.5 ? 1 : -1),
}

/** Five decimals are as fine as 16 bits, and keep a patch file short. */
export function cycleOf(samples: ArrayLike<number>): Cycle {
  return {
    samples: Array.from(
      samples,
      (sample) => Math.round(Math.max(-1, Math.min(1, sample)) * 1e5) / 1e5 + 0,
    ),
  }
}

export function standardCycle(wave: keyof typeof STANDARD_WAVES, length: number): Cycle {
  return cycleOf(Array.from({ length }, (_, i) => STANDARD_WAVES[wave](i / length)))
}

/** The mean is left out. Each copy keeps half the harmonics of the one before, down to one. */
function bandLimitedCopies(samples: readonly number[]): Float32Array {
  const { length } = samples
  const bits = Math.log2(length)
  const cosines = Float64Array.from(samples, (_, i) => Math.cos((2 * Math.PI * i) / length))
  const cos = (step: number): number => cosines[step & (length - 1)]
  const table = new Float32Array(1 + bits * length)
  table[0] = bits

  const sum = new Float64Array(length)
  for (let harmonic = 1, copy = bits - 1; copy >= 0; harmonic++) {
    let [even, odd] = [0, 0]
    for (let i = 0; i < length; i++) {
      even += samples[i] * cos(harmonic * i)
      odd += samples[i] * cos(harmonic * i - length / 4)
    }
    const scale = (2 * harmonic === length ? 1 : 2) / length
    for (let i = 0; i < length; i++)
      sum[i] += scale * (even * cos(harmonic * i) + odd * cos(harmonic * i - length / 4))
    if (harmonic === length >> (copy + 1)) table.set(sum, 1 + length * copy--)
  }
  return table
}

/** Cycles are immutable, and a patch compiles on every edit. */
const packed = new WeakMap<Cycle, Float32Array>()

export function packCycle(cycle: Cycle): Float32Array {
  const table = packed.get(cycle) ?? bandLimitedCopies(cycle.samples)
  packed.set(cycle, table)
  return table
}

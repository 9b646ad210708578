import loadPffft from '@echogarden/pffft-wasm/simd'

const pffft = await loadPffft()

interface Plan {
  setup: number
  /** An index into the heap of floats. */
  start: number
  work: number
}

const plans = new Map<number, Plan>()

function planFor(size: number): Plan {
  let plan = plans.get(size)
  if (!plan) {
    if (size < 32 || size & (size - 1))
      throw new RangeError(`An FFT's size is a power of two from 32, not ${size}.`)
    const [start, work] = [
      pffft._pffft_aligned_malloc(4 * size) / 4,
      pffft._pffft_aligned_malloc(4 * size),
    ]
    plan = { setup: pffft._pffft_new_setup(size, 0), start, work }
    plans.set(size, plan)
  }
  return plan
}

function transform(values: Float32Array, isInverse: boolean): Float32Array {
  const { setup, start, work } = planFor(values.length)
  const isShared = values.buffer === pffft.HEAPF32.buffer
  if (!isShared) pffft.HEAPF32.set(values, start)
  pffft._pffft_transform_ordered(setup, 4 * start, 4 * start, work, Number(isInverse))
  if (!isShared) values.set(pffft.HEAPF32.subarray(start, start + values.length))
  return values
}

/** Memory that is transformed without being copied. It is valid until any other array is transformed. */
export function sharedFftBuffer(size: number): Float32Array {
  const { start } = planFor(size)
  return pffft.HEAPF32.subarray(start, start + size)
}

/**
 * Transforms real samples in place. Bin k comes out as re, im at 2k and 2k + 1, except that index 1
 * holds the Nyquist bin's real part.
 */
export function realFft(samples: Float32Array): Float32Array {
  return transform(samples, false)
}

/** Undoes `realFft` in place, but leaves the samples multiplied by their count. */
export function inverseRealFft(spectrum: Float32Array): Float32Array {
  return transform(spectrum, true)
}

export function nextPowerOfTwo(value: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(1, value)))
}
